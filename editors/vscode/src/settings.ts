// The settings that the server reads. Only those that the user has set are sent, so that luau-lsp's
// can stand in for the rest, and neither extension's defaults count as a choice.

import * as vscode from "vscode";

type Settings = Record<string, unknown>;

function isGroup(value: unknown): value is Settings {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function merged(lower: unknown, upper: unknown): unknown {
  if (!isGroup(lower) || !isGroup(upper)) {
    return upper ?? lower;
  }
  const keys = Object.keys({ ...lower, ...upper });
  return Object.fromEntries(keys.map((key) => [key, merged(lower[key], upper[key])]));
}

export function chosen(section: string): unknown {
  const levels = vscode.workspace.getConfiguration().inspect(section);
  // The server takes an object with none of its keys to say nothing, and keeps the last one.
  const unset = section === "luau-check" ? { mode: "" } : {};
  return [levels?.globalValue, levels?.workspaceValue].reduce(merged, unset);
}

export function allChosen(): Settings {
  return { "luau-check": chosen("luau-check"), "luau-lsp": chosen("luau-lsp") };
}
