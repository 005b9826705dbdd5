// Drives the packaged extension in a real VS Code: code-server, in a headless Chromium.
// `cargo xtask test-editors` installs those and runs: node vscode.mjs VSIX SCRATCH CHROMIUM
// It leaves screenshots in SCRATCH, among them failure.png if a step fails.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { chromium } from "playwright-core";

/** Only a test that fails waits this long. */
const PATIENCE_MS = 90_000;

/** A shell or a task would make something else of this path. */
const PROJECT = "$(echo a) ${b}/shapes";

const SETTINGS = {
  "[luau]": { "editor.defaultFormatter": "luau-check.luau-check", "editor.formatOnSave": true },
  "chat.disableAIFeatures": true,
  "editor.fontSize": 15,
  "editor.hover.above": false,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "telemetry.telemetryLevel": "off",
  "terminal.integrated.gpuAcceleration": "off",
  "update.mode": "none",
  "workbench.colorTheme": "Dark Modern",
  "workbench.enableExperiments": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

const TYPED_SCRIPT = `-- Rounds.

local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")
local Coins = require(ReplicatedStorage.Shared.Coins)

Players.PlayerAdded:Connect(function(player)
\tlocal door = player.Name
\tfor _ = 1, 3 do
\t\ttask.defer(function()
\t\t\tprint(door, Coins)
\t\tend)
\tend
end)
if Players then
\treturn nil
end`;

const DOOR_SCRIPT = `local Door = {}
Door.__index = Door

function Door.new(part: BasePart, seconds: number)
\treturn setmetatable({ part = part, seconds = seconds, isOpen = false }, Door)
end

function Door:open()
\tself.isOpen = true
\tself.part.Color = Color3.fromRGB(80, 200, 120)
\tlocal info = TweenInfo.new(self.seconds)
\tTweenService:Create(self.part, info, { Transparency = 1 }):Play()
end

local gate = Door.new(Instance.new("Part"), 2)
gate:open()
return Door
`;

const [vsix, scratch, executablePath] = process.argv.slice(2);
const folder = path.join(scratch, PROJECT);
const game = path.join(scratch, "coins");

function writeSettings(file, settings) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, JSON.stringify(settings));
}

/** Repeats `attempt` until it gives something. Input that arrives too early is lost in silence. */
async function eventually(what, attempt) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(250)) {
    const result = await attempt();
    if (result) {
      console.log(`vscode: ${what}`);
      return result;
    }
  }
  throw new Error(`timed out before: ${what}`);
}

/** In a process group of its own, so that its helpers can be ended with it. */
function startCodeServer() {
  const entry = path.join(import.meta.dirname, "node_modules/code-server/out/node/entry.js");
  const common = [
    entry,
    "--config=config.yaml",
    "--user-data-dir=user",
    "--extensions-dir=extensions",
  ];
  const options = { cwd: scratch, env: { ...process.env, EXTENSIONS_GALLERY: "{}" } };
  writeSettings(path.join(scratch, "user/User/settings.json"), SETTINGS);
  execFileSync(process.execPath, [...common, "--install-extension", vsix], {
    ...options,
    stdio: "pipe",
  });
  const disabled = ["telemetry", "update-check", "workspace-trust", "proxy"].map(
    (it) => `--disable-${it}`,
  );
  const log = fs.openSync(path.join(scratch, "code-server.log"), "w");
  const args = [...common, "--bind-addr=127.0.0.1:0", "--auth=none", ...disabled];
  return spawn(process.execPath, args, { ...options, detached: true, stdio: ["ignore", log, log] });
}

async function openProject(page, folder, first) {
  const log = () => fs.readFileSync(path.join(scratch, "code-server.log"), "utf8");
  const [, host] = await eventually("it listens", () =>
    log().match(/listening on http:\/\/([\d.:]+)/),
  );
  const file = `vscode-remote://${host}${encodeURI(path.join(folder, first))}`;
  const query = `folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(JSON.stringify([["openFile", file]]))}`;
  await page.goto(`http://${host}/?${query}`);
}

/** The ways to look at a window and to work it. */
function controls(page) {
  const shows = async (selector, text) => {
    const texts = await page.locator(`${selector}:visible`).allInnerTexts();
    return texts.some((it) => it.replace(/\s+/g, " ").includes(text));
  };
  const centre = async (locator) => {
    // It has no box for a moment whenever the line is drawn again.
    const box = await locator.boundingBox();
    return box ? [box.x + box.width / 2, box.y + box.height / 2] : centre(locator);
  };
  const hoverShows = async (point, text) => {
    if (!(await shows(".monaco-hover", text))) {
      await page.mouse.move(point[0] + 2, point[1]);
      await page.mouse.move(...point);
      await sleep(1000);
    }
    return shows(".monaco-hover", text);
  };
  const command = async (title) => {
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(`>${title}`);
    await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
  };
  return { shows, centre, hoverShows, command, squiggles: page.locator(".squiggly-error") };
}

async function useEditor(page) {
  const { shows, centre, hoverShows, command, squiggles } = controls(page);
  const isRunning = () => page.locator('.statusbar-item[aria-label*="is running"]').count();

  await eventually("a diagnostic appears", () => squiggles.count());
  await eventually("the status item shows the server", isRunning);
  const fault = await centre(squiggles.first());
  await eventually("it names the misspelt field", () => hoverShows(fault, "has no field `raduis`"));

  const variable = await centre(
    page.locator(".view-line span span", { hasText: /^\s*tyre\s*$/ }).last(),
  );
  await page.mouse.click(fault[0], fault[1] - 200);
  const record = "record Circle = { read radius: number }";
  await eventually("hover shows a record's type", () => hoverShows(variable, record));
  await eventually("inlay hints show", () => shows(".view-line", "tyre: Circle"));
  await page.screenshot({ path: path.join(scratch, "screenshot.png") });

  await page.keyboard.press("Escape");
  await page.mouse.dblclick(...fault);
  await page.keyboard.type("rad");
  await eventually("completion offers the field", async () => {
    const isShown = await shows(".suggest-widget .monaco-list-row", "radius");
    return isShown || page.keyboard.press("Control+Space");
  });
  await page.keyboard.press("Tab");
  await eventually("an edit clears the diagnostic", async () => {
    return (await shows(".view-line", "tyre.radius}")) && (await squiggles.count()) === 0;
  });

  await page.keyboard.press("Control+End");
  await page.keyboard.insertText("record  Dot( x:number ) local _=Dot(1)with{x=2}");
  await eventually("saving formats the file", async () => {
    await page.keyboard.press("Control+S");
    const saved = fs.readFileSync(path.join(folder, "main.luau"), "utf8");
    return saved.endsWith("\nrecord Dot(x: number)\nlocal _ = Dot(1) with { x = 2 }\n");
  });

  await command("Luau: Run the Current File");
  await eventually("the file runs", () => shows(".xterm-rows", "radius 3, area 28"));

  const settings = path.join(folder, ".vscode/settings.json");
  await eventually("a missing server says how to install it", async () => {
    writeSettings(settings, { "luau-check.server.path": "./no-such-server" });
    await sleep(1000);
    return shows(".notification-list-item", "was not found at ./no-such-server. Install it");
  });
  writeSettings(settings, {});
  await command("Luau: Restart the Server");
  await eventually("it restarts", isRunning);
}

/** The example game has no settings of any kind. */
async function useGame(page) {
  const { shows, centre, hoverShows, command, squiggles } = controls(page);
  const screenshot = (name) => page.screenshot({ path: path.join(scratch, `${name}.png`) });
  const word = (text) => page.locator(".view-line span span", { hasText: text }).first();
  const problems = page.locator('[id="status.problems"]');
  const isClean = async () => /^\D*0\D+0\D*$/.test(await problems.innerText());
  const addLine = async (text) => {
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+End");
    await page.keyboard.insertText(text);
  };

  await eventually("the status item names the platform and the project file", () =>
    shows(".statusbar-item", "luau-check: Roblox, default.project.json"),
  );
  await eventually("hover shows a member's summary and its link", async () => {
    const point = await centre(word(/^PlayerRemoving$/));
    const link = page.locator('.monaco-hover:visible a[data-href$="Players#PlayerRemoving"]');
    return (await hoverShows(point, "about to leave")) && link.count();
  });
  await screenshot("game-hover");
  await eventually("the game has no error", isClean);

  await page.mouse.click(...(await centre(word(/^PlayerRemoving$/))));
  await addLine("local _ = Players.Max");
  await eventually("`Players.` completes", async () => {
    const isShown = await shows(".suggest-widget .monaco-list-row", "MaxPlayers");
    return isShown || page.keyboard.press("Control+Space");
  });
  await screenshot("game-completion");
  await page.keyboard.press("Tab");
  await addLine("\nlocal Prizes = require(script.Prizes)\nprint(Prizes.jackpot)");
  await eventually("a module that does not exist is an error", () => squiggles.count());

  await command("Create: New File...");
  await page.locator(".quick-input-box input").fill("Prizes.luau");
  await page.keyboard.press("Enter");
  await eventually("the dialog asks where", () => shows(".quick-input-title", "Create File"));
  await page.locator(".quick-input-box input").fill(path.join(game, "src/server/Prizes.luau"));
  await page.keyboard.press("Enter");
  await eventually("the new module opens", async () => (await page.title()).includes("Prizes"));
  await page.locator(".view-lines").click();
  await page.keyboard.insertText("return { jackpot = 500 }\n");
  await page.keyboard.press("Control+S");
  await page.getByRole("treeitem", { name: "init.server.luau" }).click();
  await eventually("the new module is required, with its type", async () =>
    hoverShows(await centre(word(/^jackpot$/)), "Prizes.jackpot: number"),
  );
  await eventually("the error is gone", isClean);
  await screenshot("game-module");
}

/** Types a script key by key, as a person would, and leaves the rest to the editor. */
async function typeScript(page) {
  const { shows, command } = controls(page);
  const file = path.join(game, "src/server/Rounds.luau");
  const type = (text) => page.keyboard.type(text, { delay: 40 });
  const suggests = (label) =>
    eventually(`\`${label}\` is the first suggestion`, () =>
      shows(".suggest-widget .monaco-list-row.focused", label),
    );
  const accept = async (typed, label) => {
    await type(typed);
    await suggests(label);
    await page.keyboard.press("Tab");
  };
  const ends = async () =>
    (await page.locator(".view-lines").innerText()).match(/\bend\b/g)?.length ?? 0;
  const enterCloses = async (what) => {
    const before = await ends();
    await page.keyboard.press("Enter");
    await eventually(`Enter closes ${what}`, async () => (await ends()) > before);
    // The cursor is put back a moment after the edit.
    await sleep(500);
  };

  await page.getByRole("treeitem", { name: "Rounds.luau" }).click();
  await eventually("the empty script opens", async () => (await page.title()).includes("Rounds"));
  await page.locator(".view-lines").click();
  await page.keyboard.press("Control+End");
  await accept("Playe", "Players");
  await accept(".PlayerAd", "PlayerAdded");
  await accept(":Conn", "Connect");
  await eventually("the callback is written out", () => shows(".view-line", "function(player)"));
  await page.keyboard.press("Tab");
  await type("local door = player.");
  await suggests("Name");
  await page.screenshot({ path: path.join(scratch, "typing-members.png") });
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await type("for _ = 1, 3 do");
  await suggests("do");
  await enterCloses("a loop, and takes no suggestion");
  await type("task.defer(function()");
  await enterCloses("a callback");
  await accept("print(door, Coi", "Coins");
  await page.keyboard.press("Control+End");
  await page.keyboard.press("Enter");
  await type("if Players then");
  await enterCloses("a block at the end of the file");
  await type("return nil");
  await page.keyboard.press("Escape");
  await page.screenshot({ path: path.join(scratch, "typing-script.png") });
  await command("File: Save without Formatting");
  await eventually("the script is saved", () => fs.readFileSync(file, "utf8").includes("nil"));
  assert.equal(fs.readFileSync(file, "utf8").replaceAll("    ", "\t"), TYPED_SCRIPT);
}

/** What a script with a class, a colour and a missing service shows. */
async function readScript(page) {
  const { shows, centre, hoverShows, squiggles } = controls(page);
  const screenshot = (name) => page.screenshot({ path: path.join(scratch, `${name}.png`) });
  const word = (text) => page.locator(".view-line span span", { hasText: text }).last();
  const actions = async (title) => {
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+.");
    await sleep(1000);
    return shows(".action-widget .monaco-list-row", title);
  };

  await page.getByRole("treeitem", { name: "Door.luau" }).click();
  await eventually("a colour has a swatch", () => page.locator(".colorpicker-color-decoration").count());
  await eventually("a hint names a class", () => shows(".view-line", "): Door"));
  await screenshot("script-hints");
  await eventually("an instance hovers as its class", async () =>
    hoverShows(await centre(word(/^\s*gate\s*$/)), "isOpen: boolean"),
  );
  await screenshot("script-class");

  await page.keyboard.press("Escape");
  await page.mouse.click(...(await centre(squiggles.first())));
  await eventually("a missing service has a quick fix", () => actions("TweenService"));
  await screenshot("script-quick-fix");
  await page.keyboard.press("Enter");
  await eventually("the fix clears the error", async () => (await squiggles.count()) === 0);

  await page.mouse.click(...(await centre(word(/^__index$/))));
  await eventually("the class can be converted", () => actions("Convert `Door` to a record"));
  await page.keyboard.press("Enter");
  await eventually("it becomes a record", () => shows(".view-line", "record Door = {"));
  await screenshot("script-record");
  await page.keyboard.press("Control+S");
}

fs.cpSync(path.join(import.meta.dirname, "../../examples/coins"), game, { recursive: true });
fs.writeFileSync(path.join(game, "src/server/Rounds.luau"), "-- Rounds.\n\n");
fs.writeFileSync(path.join(game, "src/server/Door.luau"), DOOR_SCRIPT);
fs.cpSync(path.join(import.meta.dirname, "project"), folder, { recursive: true });
writeSettings(path.join(folder, ".vscode/settings.json"), {});
const server = startCodeServer();
const ended = once(server, "exit");
try {
  const args = [
    "--disable-background-networking",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ];
  const browser = await chromium.launch({ executablePath, args });
  const page = await browser.newPage({ viewport: { width: 1000, height: 600 } });
  page.setDefaultTimeout(PATIENCE_MS);
  try {
    await openProject(page, game, "src/server/init.server.luau");
    await useGame(page);
    await page.keyboard.press("Control+S");
    await typeScript(page);
    await readScript(page);
    await openProject(page, folder, "main.luau");
    await useEditor(page);
  } catch (error) {
    await page.screenshot({ path: path.join(scratch, "failure.png") });
    throw error;
  } finally {
    await browser.close();
  }
} finally {
  process.kill(-server.pid, "SIGKILL");
  await ended;
}
