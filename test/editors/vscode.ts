// Real VS Code, served on loopback by code-server and shown in Chromium, with the packaged extension in it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { chromium } from "playwright-core";
import { test as base, expect } from "vitest";
import { findBrowser } from "../browser/support.js";
import { ROOT } from "../support/process.js";
import { installed } from "./programs.js";

const SETTINGS = {
  // Nothing may go to the network, or pop up unasked.
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "typescript.validate.enable": false,
  "remote.autoForwardPorts": false,
  "git.enabled": false,
  // The terminal's text must be in the page, and the theme follow the browser's.
  "terminal.integrated.gpuAcceleration": "off",
  "window.autoDetectColorScheme": true,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.cursorBlinking": "solid",
  "workbench.reduceMotion": "on",
  "files.autoSave": "off",
};

const BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

const SERVER_FLAGS = [
  ...["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-telemetry", "--disable-update-check"],
  ...["--disable-workspace-trust", "--disable-getting-started-override", "--disable-proxy"],
];

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** It is driven by keys: hovers of the mouse are flaky, and tooltips swallow clicks. */
class Workbench {
  constructor(page, folder) {
    this.page = page;
    /** The workspace. */
    this.folder = folder;
  }

  write(name, text) {
    write(join(this.folder, name), text);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Of what is in view, with each run of white space as one space. */
  async texts(selector) {
    const texts = await this.page.locator(selector).filter({ visible: true }).allInnerTexts();
    return texts.map((text) => text.replace(/\s+/g, " ").trim());
  }

  /** `await vscode.sees(".monaco-hover").toContain("...")` waits until the text there fits. */
  sees(selector) {
    return expect.poll(async () => (await this.texts(selector)).join("\n"));
  }

  /** Types into the quick input, and takes its first row. It starts over if something takes the focus. */
  async pick(typed, row) {
    const input = this.page.locator(".quick-input-box input");
    const attempt = async () => {
      if (!(await input.isVisible())) await this.press("F1");
      if ((await input.inputValue({ timeout: 5000 })) !== typed) await input.fill(typed, { timeout: 5000 });
      return (await this.texts(".quick-input-list .monaco-list-row.focused")).join();
    };
    await expect.poll(attempt).toContain(row);
    await input.press("Enter");
  }

  /** Runs a command of the palette, by its whole title. */
  command(title) {
    return this.pick(`>${title}`, title);
  }

  /** Writes a file, opens it, and waits until it has the focus. Give each test's files names of their own. */
  async open(name, text) {
    if (text !== undefined) this.write(name, text);
    await this.pick(join(this.folder, name), basename(name));
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${encodeURI(name)}"]`).waitFor();
  }

  /** Both count from 1, and a tab reaches to its stop. */
  async goTo(line, column = 1) {
    await this.pick(`:${line}:${column}`, `${line}`);
    await this.sees('[id="status.editor.selection"]').toContain(`Ln ${line},`);
    await this.page.locator(".monaco-editor.focused").waitFor();
  }

  /** The lines in view of an open file, in order. */
  lines(name) {
    return this.page
      .locator(`.monaco-editor[data-uri*="/${encodeURI(name)}"] .view-lines > .view-line`)
      .evaluateAll((lines) =>
        lines
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map((line) => line.textContent.replaceAll("\u00a0", " ")),
      );
  }

  async theme(colorScheme) {
    await this.page.emulateMedia({ colorScheme });
    await this.page.locator(`.monaco-workbench.${colorScheme === "dark" ? "vs-dark" : "vs"}`).waitFor();
  }

  /** Into build/editors/, for people to look at. */
  screenshot(name, options = {}) {
    return this.page.screenshot({ path: join(ROOT, "build/editors", `${name}.png`), ...options });
  }

  /** Leaves no editor open, saved or not. */
  async tidy() {
    const editors = this.page.locator(".tabs-container .tab");
    for (let left = await editors.count(); left > 0; left = await editors.count()) {
      await this.command("View: Revert and Close Editor");
      await expect.poll(() => editors.count()).toBeLessThan(left);
    }
  }
}

function startServer(home) {
  write(join(home, "data/User/settings.json"), JSON.stringify(SETTINGS));
  // code-server needs its own Node, which is newer than the one that cy2js asks for.
  const node = installed("code-server/bin/node");
  const entry = installed("code-server/share/code-server/out/node/entry.js");
  const args = [entry, "--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")];
  const env = { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8", EXTENSIONS_GALLERY: "{}" };
  execFileSync(node, [...args, "--install-extension", join(ROOT, "build/cy2js.vsix")], { env });
  const server = spawn(node, [...args, ...SERVER_FLAGS], { env, detached: true });
  let log = "";
  const url = new Promise((resolve, reject) => {
    const hear = (text) => {
      log += text;
      const found = /listening on (http:\S+)\s/.exec(log);
      if (found) resolve(found[1]);
    };
    server.stdout.on("data", hear);
    server.stderr.on("data", hear);
    server.on("exit", () => reject(new Error(`code-server has ended:\n${log}`)));
  });
  return { server, url };
}

export const test = base.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS });
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],

  /** One window serves all tests, as it takes long to start. */
  workbench: [
    async ({ browser }, use) => {
      const home = realpathSync(mkdtempSync(join(tmpdir(), "cy2js-vscode-")));
      const folder = join(home, "project");
      mkdirSync(folder);
      const { server, url } = startServer(home);
      try {
        const page = await browser.newPage({ viewport: { width: 1200, height: 720 }, colorScheme: "dark" });
        page.setDefaultTimeout(90_000);
        await page.goto(`${await url}?folder=${folder}`);
        await page.locator(".explorer-folders-view").waitFor();
        const workbench = new Workbench(page, folder);
        // Once this is underlined, the extension and its server are at work.
        await workbench.open("first.cy", "}");
        await page.locator(".squiggly-error").waitFor();
        await workbench.tidy();
        await use(workbench);
        await page.close();
      } finally {
        if (server.exitCode === null) {
          // Its extension host and terminals are in its group.
          process.kill(-server.pid, "SIGKILL");
          await once(server, "exit");
        }
        rmSync(home, { recursive: true, force: true, maxRetries: 10 });
      }
    },
    { scope: "worker" },
  ],

  /** The window, with no editor open. A test that fails leaves a screenshot. */
  vscode: async ({ workbench, task }, use) => {
    await use(workbench);
    if (task.result?.errors?.length) await workbench.screenshot(`failed-${task.name.replace(/\W+/g, "-")}`);
    await workbench.tidy();
  },
});
