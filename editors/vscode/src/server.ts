// The language client, and the status item that shows how it is doing.

import * as vscode from "vscode";
import { LanguageClient, State } from "vscode-languageclient/node";

import { findExecutable } from "./executable";

const DOCUMENTS = ["luau", "lua"].flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

const settings = () => vscode.workspace.getConfiguration().get("luau-check");

export class Server {
  readonly log = vscode.window.createOutputChannel("luau-check", { log: true });
  private readonly status = vscode.window.createStatusBarItem(vscode.StatusBarAlignment.Left);
  private client: LanguageClient | undefined;
  /** Restarts take turns, or two at once would leave a server behind. */
  private queue = Promise.resolve();

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(this.log, this.status);
    this.status.name = "luau-check";
    this.status.show();
  }

  restart(): Promise<void> {
    this.queue = this.queue
      .then(() => this.stop())
      .then(() => this.start())
      .catch((error: unknown) => {
        this.log.error(`cannot start the server: ${String(error)}`);
        this.show(State.Stopped);
      });
    return this.queue;
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(`the server did not stop by itself: ${String(error)}`);
    });
  }

  async sendSettings(): Promise<void> {
    await this.queue;
    if (this.client?.isRunning()) {
      const params = { settings: settings() };
      await this.client.sendNotification("workspace/didChangeConfiguration", params);
    }
  }

  private async start(): Promise<void> {
    const command = findExecutable(this.context);
    if (!command) {
      this.show(State.Stopped);
      return;
    }
    this.client = new LanguageClient(
      "luau-check",
      "luau-check",
      { command, args: ["lsp"] },
      {
        documentSelector: DOCUMENTS,
        outputChannel: this.log,
        initializationOptions: settings,
      },
    );
    this.client.onDidChangeState(({ newState }) => {
      this.show(newState);
    });
    await this.client.start();
  }

  private show(state: State): void {
    if (state === State.Running) {
      const version = this.client?.initializeResult?.serverInfo?.version ?? "";
      this.setStatus("check", `luau-check ${version} is running`, "luau-check.showLog");
    } else if (state === State.Starting) {
      this.setStatus("loading~spin", "luau-check is starting", "luau-check.showLog");
    } else {
      this.setStatus("error", "luau-check has stopped: click to restart it", "luau-check.restart");
    }
  }

  private setStatus(icon: string, tooltip: string, command: string): void {
    this.status.text = `$(${icon}) luau-check`;
    this.status.tooltip = tooltip;
    this.status.command = command;
  }
}
