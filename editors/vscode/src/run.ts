// Runs a file in a terminal that has no shell. A shell would interpret the file's path, and a task
// would expand `${...}` in it, so the process is started directly.

import { type ChildProcess, spawn } from "node:child_process";
import * as path from "node:path";

import * as vscode from "vscode";

import { findExecutable } from "./executable";

const CONTROL_C = "\x03";

export class Runner implements vscode.Disposable {
  private terminal: vscode.Terminal | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {}

  async runCurrentFile(): Promise<void> {
    const file = vscode.window.activeTextEditor?.document.uri;
    if (!vscode.workspace.isTrusted) {
      void vscode.window.showErrorMessage("Trust this workspace to run its code.");
    } else if (file?.scheme !== "file") {
      void vscode.window.showErrorMessage("Open a saved Luau file to run it.");
    } else {
      // It may require any of them.
      await vscode.workspace.saveAll(false);
      const command = findExecutable(this.context);
      if (command) {
        this.dispose();
        this.terminal = vscode.window.createTerminal({ name: "Luau", pty: running(command, file) });
        this.terminal.show(true);
      }
    }
  }

  dispose(): void {
    this.terminal?.dispose();
  }
}

/** It stays open after the program ends, so that the output can be read. */
function running(command: string, file: vscode.Uri): vscode.Pseudoterminal {
  const output = new vscode.EventEmitter<string>();
  const write = (text: string) => {
    output.fire(text.replaceAll("\n", "\r\n"));
  };
  const cwd = vscode.workspace.getWorkspaceFolder(file)?.uri.fsPath ?? path.dirname(file.fsPath);
  let child: ChildProcess | undefined;
  return {
    onDidWrite: output.event,
    open() {
      const args = ["run", ...projectArguments(), file.fsPath];
      child = spawn(command, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
      child.stdout?.setEncoding("utf8").on("data", write);
      child.stderr?.setEncoding("utf8").on("data", write);
      child.on("error", (error) => {
        write(`cannot run ${command}: ${error.message}\n`);
      });
      child.on("close", (status, signal) => {
        write(`[ended with ${signal ?? `status ${String(status)}`}]\n`);
      });
    },
    handleInput(keys) {
      if (keys.includes(CONTROL_C)) {
        child?.kill();
      }
    },
    close() {
      child?.kill();
    },
  };
}

/** A file is checked before it runs, and that check should agree with the editor's. */
function projectArguments(): string[] {
  const settings = vscode.workspace.getConfiguration("luau-check");
  const values = (key: string) => [settings.get<string | string[]>(key, [])].flat();
  return ["mode", "definitions", "sourcemap"].flatMap((key) =>
    values(key).flatMap((value) => (value ? [`--${key}=${value}`] : [])),
  );
}
