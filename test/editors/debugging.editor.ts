// What docs/debugging.md says of VS Code, done in VS Code.
import { execSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { FAILING } from "../debugging/failing-programs.js";
import { CLI, ENV } from "../support/process.js";
import { ADAPTER_LAUNCH, MESSAGE, NODE_LAUNCH, SHOP } from "./debugging-page.js";
import { test as base } from "./vscode.js";

const VARIABLES = ".debug-variables .monaco-list-row";
const CONSOLE = ".repl .monaco-list-row";
const TERMINAL = ".terminal-wrapper.active .xterm-rows";

class Debugger {
  constructor(vscode) {
    this.vscode = vscode;
    this.page = vscode.page;
  }

  /** Waits for a pause with these calls, each as `name:line`. */
  async standsIn(...calls) {
    const shown = async () =>
      (await this.vscode.texts(".debug-call-stack .stack-frame:not(.subtle, .disabled)")).map((frame) =>
        frame.replace(/ \S+ (\d+):\d+$/, ":$1").toLowerCase(),
      );
    await expect.poll(shown).toEqual(calls);
  }

  async breakAt(line) {
    await this.vscode.goTo(line);
    await this.vscode.press("F9");
    this.hasBreakpoints = true;
    await this.page.locator(".monaco-editor .codicon-debug-breakpoint").waitFor();
  }

  /** Fills in the box that a command opens under a line. */
  async annotate(line, command, text) {
    await this.vscode.goTo(line);
    await this.vscode.command(command);
    await this.enter(".breakpoint-widget .monaco-editor.focused", text);
    await this.page.locator(".breakpoint-widget").waitFor({ state: "hidden" });
  }

  async enter(selector, text) {
    await this.page.locator(selector).waitFor();
    await this.page.keyboard.insertText(text);
    await this.vscode.press("Enter");
  }

  /** VS Code hears at once of a file that it saves itself, and F5 then takes the one configuration in it. */
  async configure(text) {
    const { vscode } = this;
    await vscode.open(".vscode/launch.json", text);
    await vscode.press("Control+End", "Enter", "Control+s");
    await vscode.command("View: Show Run and Debug");
    await vscode.sees(".start-debug-action-item").toContain(JSON.parse(text).configurations[0].name);
  }

  ended() {
    return this.page.locator(".debug-toolbar").waitFor({ state: "hidden" });
  }

  async tidy() {
    const { vscode, page } = this;
    if (await page.locator(".debug-toolbar").isVisible()) await vscode.press("Shift+F5");
    await this.ended();
    if (this.hasBreakpoints) await vscode.command("Remove All Breakpoints");
    const hasTerminal = await page.locator(TERMINAL).isVisible();
    if (await page.locator(".part.panel").isVisible()) await vscode.command("View: Toggle Panel Visibility");
    if (hasTerminal) await vscode.command("Terminal: Kill All Terminals");
  }
}

const test = base.extend({
  debug: async ({ vscode, task }, use) => {
    const debug = new Debugger(vscode);
    await use(debug);
    if (task.result?.errors?.length) await vscode.screenshot(`failed-debugging-${task.id}`);
    await debug.tidy();
  },
});

test("F5 needs no configuration, and pauses on an error with its message", async ({ vscode, debug }) => {
  await vscode.open("failing/shop.cy", SHOP);
  await vscode.press("F5");
  await debug.standsIn("total:4", "the top level:14");
  await vscode.sees(".exception-widget").toContain(MESSAGE);
  await vscode.sees(CONSOLE).toContain("first: tea");
  await vscode.sees(VARIABLES).toContain("sum = 900");
  await vscode.page.locator(VARIABLES, { hasText: "Cursor" }).click();
  await vscode.sees(VARIABLES).toContain('_ = [ name "café" price 1200 ]');
  await vscode.screenshot("debugging");
  await vscode.press("F5");
  await vscode.sees(CONSOLE).toContain(`shop.cy:4:25: ${MESSAGE}`);
  await debug.ended();
});

test("breakpoints, steps, hovers, watches and the console are in CY", async ({ vscode, debug }) => {
  const { page } = vscode;
  await vscode.open("mended/shop.cy", SHOP);
  await debug.annotate(4, "Debug: Add Conditional Breakpoint...", '== _.name "café"');
  await debug.annotate(6, "Debug: Add Logpoint...", "\\(items.1.name) makes it {sum}");
  await debug.breakAt(13);
  await vscode.press("F5");
  await debug.standsIn("the top level:13");

  await vscode.goTo(13, 16);
  await vscode.command("Debug: Show Hover");
  await vscode.sees(".debug-hover-widget").toContain('"tea"');
  await vscode.press("Escape");
  await page.locator(".debug-watch .monaco-list").dblclick();
  await debug.enter(".debug-watch input:focus", "$ stock");
  await vscode.sees(".debug-watch .monaco-list-row").toBe("$ stock = 2");

  await vscode.press("F10");
  await debug.standsIn("the top level:14");
  await vscode.press("F11");
  await debug.standsIn("total:2", "the top level:14");
  await vscode.press("F5");
  await debug.standsIn("total:4", "the top level:14");

  await page
    .locator(VARIABLES, { hasText: /sum\s=\s*900/ })
    .locator(".value")
    .dblclick();
  await debug.enter(".debug-variables input:focus", "* 2 50");
  await vscode.sees(VARIABLES).toContain("sum = 100");
  await page.locator(".repl-input-wrapper .monaco-editor").click();
  await debug.enter(".repl-input-wrapper .monaco-editor.focused", "= _.count 1");
  await vscode.sees(CONSOLE).toContain("NOVALUE");
  await vscode.press("F5");
  await vscode.sees(CONSOLE).toMatch(/café makes it 1300.*\n1300/s);
  await debug.ended();
});

test("a program that reads its input gets the terminal, and F6 pauses it", async ({ vscode, debug }) => {
  await vscode.open("my echo.cy", '; "who?"\n= name << _< "ln"\n; + "hello, " name\n~ { = n 1 }\n');
  await vscode.command("CY: Debug File");
  await vscode.sees(TERMINAL).toContain("who?");
  await vscode.page.locator(".terminal-wrapper.active .xterm-helper-textarea").focus();
  await vscode.page.keyboard.type("you\n");
  await vscode.sees(TERMINAL).toContain("hello, you");
  await vscode.goTo(1);
  await vscode.press("F6");
  await vscode.sees(VARIABLES).toContain('name = "you"');
  await vscode.press("Shift+F5");
  await debug.ended();
});

test("a compile error is shown with its place", async ({ vscode, debug }) => {
  await vscode.open("unclosed.cy", "; 1\n; }\n");
  await vscode.press("F5");
  await vscode.sees(".monaco-dialog-box").toContain("unclosed.cy:2:3: error");
  await vscode.press("Escape");
  await debug.ended();
});

test.for([
  ["fyt", "half.fyt"],
  ["ispish", "half.isp"],
  ["boodew", "half.bdw"],
])("F5 debugs %s", async ([language, name], { vscode, debug }) => {
  await vscode.open(name, FAILING.find(({ lang }) => lang === language).source);
  await vscode.press("F5");
  await debug.standsIn("half:2", "the top level:5");
  await vscode.sees(VARIABLES).toContain("CY alone");
});

// These come last, as F5 takes a launch.json once there is one.
test("a launch.json gives arguments, and stops on entry", async ({ vscode, debug }) => {
  await debug.configure(ADAPTER_LAUNCH);
  await vscode.open("count.cy", "; Args.1\n");
  await vscode.press("F5");
  await debug.standsIn("the top level:1");
  await vscode.sees(VARIABLES).toContain('Args = ( "count.cy" "notes.txt" )');
});

test("the JavaScript debugger follows the map of a redirected output", async ({ vscode, debug }) => {
  await debug.configure(NODE_LAUNCH);
  await vscode.open("src/shop.cy", SHOP);
  mkdirSync(join(vscode.folder, "build"));
  execSync(`"${process.execPath}" "${CLI}" src/shop.cy > build/shop.js`, { cwd: vscode.folder, env: ENV });
  await debug.breakAt(13);
  await vscode.press("F5");
  await vscode.sees(".debug-call-stack .stack-frame").toMatch(/^\S*main \S*shop\.cy 13:/);
  await vscode.page
    .locator(".debug-breakpoints .monaco-list-row", { hasText: "Uncaught Exceptions" })
    .getByRole("checkbox")
    .click();
  await vscode.press("F5");
  await vscode.sees(".exception-widget").toContain(MESSAGE);
  await vscode.sees(".debug-call-stack .stack-frame").toMatch(/total \S*shop\.cy 4:/);
});
