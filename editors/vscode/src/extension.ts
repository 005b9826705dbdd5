// Wires the commands and the settings to the server. All knowledge of Luau is in the server.

import * as vscode from "vscode";

import { Runner } from "./run";
import { Server } from "./server";

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const started = new Server(context);
  const runner = new Runner(context);
  server = started;
  context.subscriptions.push(
    runner,
    vscode.commands.registerCommand("luau-check.restart", () => started.restart()),
    vscode.commands.registerCommand("luau-check.run", () => runner.runCurrentFile()),
    vscode.commands.registerCommand("luau-check.showLog", () => {
      started.log.show();
    }),
    // Trust reveals the workspace's own path, and so changes this setting too.
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("luau-check.server.path")) {
        await started.restart();
      } else if (["luau-check", "luau-lsp"].some((it) => change.affectsConfiguration(it))) {
        await started.sendSettings();
      }
    }),
  );
  await started.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
