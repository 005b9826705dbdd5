// The status item: how the server is doing, and what it checks the current file with.

import * as vscode from "vscode";
import { State } from "vscode-languageclient/node";

/** The notification `luau-check/status`. */
export interface ProjectStatus {
  root: string;
  platform: "roblox" | "standard";
  api: string | null;
  tree: string | null;
  warnings: string[];
}

export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(vscode.StatusBarAlignment.Left);
  private readonly listener = vscode.window.onDidChangeActiveTextEditor(() => {
    this.draw();
  });
  /** By the path of each project's folder, which ends in a slash. */
  private readonly projects = new Map<string, ProjectStatus>();
  private state = State.Starting;
  private version = "";

  constructor() {
    this.item.name = "luau-check";
    this.item.show();
  }

  showState(state: State, version = ""): void {
    if (state !== State.Running) {
      this.projects.clear();
    }
    this.state = state;
    this.version = version;
    this.draw();
  }

  showProject(status: ProjectStatus): void {
    this.projects.set(folderKey(vscode.Uri.parse(status.root)), status);
    this.draw();
  }

  dispose(): void {
    this.listener.dispose();
    this.item.dispose();
  }

  /** The nearest project around the active file, or else the first. */
  private currentProject(): ProjectStatus | undefined {
    const uri = vscode.window.activeTextEditor?.document.uri;
    const around = [...this.projects].filter(([root]) => uri && folderKey(uri).startsWith(root));
    around.sort(([a], [b]) => b.length - a.length);
    return around.at(0)?.[1] ?? [...this.projects.values()].at(0);
  }

  private draw(): void {
    if (this.state === State.Starting) {
      this.set("$(loading~spin) luau-check", ["luau-check is starting"], "luau-check.showLog");
    } else if (this.state === State.Running) {
      this.drawRunning(this.currentProject());
    } else {
      const tooltip = "luau-check has stopped: click to restart it";
      this.set("$(error) luau-check", [tooltip], "luau-check.restart");
    }
  }

  private drawRunning(project: ProjectStatus | undefined): void {
    const { platform, api, tree, warnings = [] } = project ?? {};
    const inUse = [platform === "roblox" ? "Roblox" : "Luau", tree].filter(Boolean).join(", ");
    const icon = warnings.length > 0 ? "$(warning)" : "$(check)";
    const lines = [`luau-check ${this.version} is running`];
    if (api) {
      lines.push(`Roblox's API: ${api}`, `Instances: ${tree ?? "no project file or sourcemap"}`);
    }
    const text = `${icon} luau-check${project ? `: ${inUse}` : ""}`;
    this.set(text, [...lines, ...warnings], "luau-check.showLog", warnings.length > 0);
  }

  private set(text: string, tooltip: string[], command: string, isWarning = false): void {
    this.item.text = text;
    this.item.tooltip = tooltip.join("\n");
    this.item.command = command;
    this.item.backgroundColor = isWarning
      ? new vscode.ThemeColor("statusBarItem.warningBackground")
      : undefined;
  }
}

/** Windows spells a drive's letter in either case. */
function folderKey(uri: vscode.Uri): string {
  const path = uri.path.replace(/\/?$/, "/");
  return process.platform === "win32" ? path.toLowerCase() : path;
}
