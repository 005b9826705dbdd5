// Finds the `luau-check` to start, or tells the user how to get one.

import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";

import * as vscode from "vscode";

const NAME = process.platform === "win32" ? "luau-check.exe" : "luau-check";

const HOW_TO_INSTALL =
  "Install it with `cargo install --locked --path crates/luau-check` in its repository, " +
  "or unpack a release and set luau-check.server.path.";

export function findExecutable(context: vscode.ExtensionContext): string | undefined {
  // VS Code hides an untrusted workspace's value: see `restrictedConfigurations` in package.json.
  const setting = vscode.workspace.getConfiguration("luau-check").get<string>("server.path");
  const bundled = context.asAbsolutePath(path.join("server", NAME));
  const candidates = setting ? spellings(setting) : [bundled, ...onPath(NAME)];
  const found = candidates.find(isExecutable);
  if (!found) {
    const cause = setting ? `luau-check was not found at ${setting}.` : "luau-check was not found.";
    void offerSettings(`${cause} ${HOW_TO_INSTALL}`);
  }
  return found;
}

function spellings(setting: string): string[] {
  if (path.basename(setting) === setting) {
    return onPath(setting === "luau-check" ? NAME : setting);
  }
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? os.homedir();
  return [path.resolve(folder, setting.replace(/^~(?=[/\\])/, os.homedir()))];
}

/** Not in a relative entry, which would let an untrusted folder supply the program. */
function onPath(name: string): string[] {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.filter((it) => path.isAbsolute(it)).map((it) => path.join(it, name));
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

async function offerSettings(message: string): Promise<void> {
  if (await vscode.window.showErrorMessage(message, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "luau-check.server.path");
  }
}
