// The language client.

import * as vscode from "vscode";
import { LanguageClient, type Middleware, State, type StaticFeature } from "vscode-languageclient/node";

import { keepingCursor } from "./closing";
import { findExecutable } from "./executable";
import { allChosen, chosen } from "./settings";
import { type ProjectStatus, StatusItem } from "./status";

const DOCUMENTS = ["luau", "lua"].flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

const MIDDLEWARE: Middleware = {
  workspace: {
    configuration: ({ items }) => items.map(({ section }) => (section ? chosen(section) : null)),
  },
  async provideOnTypeFormattingEdits(document, cursor, key, options, token, next) {
    const version = document.version;
    const edits = await next(document, cursor, key, options, token);
    return edits && document.version === version ? keepingCursor(document, cursor, edits) : [];
  },
};

/** Asks the server for `luau-check/status`. */
const STATUS_FEATURE: StaticFeature = {
  fillClientCapabilities(capabilities): void {
    capabilities.experimental = { luauCheckStatus: true };
  },
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

export class Server {
  readonly log = vscode.window.createOutputChannel("luau-check", { log: true });
  private readonly status = new StatusItem();
  private client: LanguageClient | undefined;
  /** Restarts take turns, or two at once would leave a server behind. */
  private queue = Promise.resolve();

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(this.log, this.status);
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
      const params = { settings: allChosen() };
      await this.client.sendNotification("workspace/didChangeConfiguration", params);
    }
  }

  private async start(): Promise<void> {
    const command = findExecutable(this.context);
    if (!command) {
      this.show(State.Stopped);
      return;
    }
    // Not an option of the command, which an older server at `server.path` would refuse.
    const env = {
      ...process.env,
      LUAU_CHECK_DOCUMENTATION: this.context.asAbsolutePath("server/roblox-docs.json"),
    };
    this.client = new LanguageClient(
      "luau-check",
      "luau-check",
      { command, args: ["lsp"], options: { env } },
      {
        documentSelector: DOCUMENTS,
        outputChannel: this.log,
        initializationOptions: allChosen,
        middleware: MIDDLEWARE,
      },
    );
    this.client.registerFeature(STATUS_FEATURE);
    this.client.onNotification("luau-check/status", (status: ProjectStatus) => {
      this.status.showProject(status);
    });
    this.client.onDidChangeState(({ newState }) => {
      this.show(newState);
    });
    await this.client.start();
  }

  private show(state: State): void {
    this.status.showState(state, this.client?.initializeResult?.serverInfo?.version);
  }
}
