import { readdirSync } from "node:fs";
import { createServer } from "vite";
import { expect, inject, onTestFinished } from "vitest";
import { node } from "../support/process.js";
import { test } from "./support.js";

// https://github.com/jashkenas/coffeescript/issues/4263
test("CJK and emoji compile, and the downloaded file runs and holds them in its map", async ({ app }) => {
  const source = '# 注釈 #\n; "こんにちは 😀 download"';
  expect(await app.run(source)).toBe("こんにちは 😀 download\n");
  await expect.poll(app.javascript).toContain("download");
  const code = String(await app.download("Download"));
  const map = JSON.parse(Buffer.from(code.split(";base64,").at(-1), "base64"));
  expect(map.sourcesContent[0]).toBe(source);
  expect(await node([], { input: code })).toMatchObject({ status: 0, stdout: "こんにちは 😀 download\n" });
});

// https://github.com/mozilla/source-map/issues/432
test("once loaded, it compiles, maps and runs offline, with no WebAssembly", async ({ app }) => {
  expect(readdirSync(inject("folder"), { recursive: true }).filter((name) => name.endsWith(".wasm"))).toEqual(
    [],
  );
  await app.page.evaluate(() => document.fonts.ready.then(() => {}));
  await app.page.context().setOffline(true);
  expect(await app.run('; "offline"')).toBe("offline\n");
  await expect.poll(app.javascript).toContain("offline");
  await app.pointAt("javascript", "offline");
  await expect.poll(() => app.texts("#source .linked")).toEqual(['"offline"']);
});

test("the development server serves a playground that works", async ({ visit }) => {
  const options = { configFile: "playground/vite.config.ts", logLevel: "warn" };
  const server = await createServer({ ...options, server: { port: 0, watch: null } });
  onTestFinished(() => server.close());
  await server.listen();
  const app = await visit({ site: server.resolvedUrls.local[0] });
  expect(await app.result()).toContain("Hello");
  await expect.poll(app.javascript).toContain("Hello");
});

test("it follows the system's theme until one is chosen", async ({ visit }) => {
  const app = await visit({ colorScheme: "dark" });
  const isDark = () =>
    app.page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]) < 128);
  expect(await isDark()).toBe(true);
  await app.page.emulateMedia({ colorScheme: "light" });
  await expect.poll(isDark).toBe(false);
  await app.button("Dark theme").click();
  await app.page.reload();
  expect(await isDark()).toBe(true);
});

test("on a phone every control fits the width, and a program can be written and run", async ({ visit }) => {
  const app = await visit({ viewport: { width: 340, height: 700 }, hasTouch: true });
  const tooWide = () =>
    app.page
      .locator("button, select, input, textarea, .pane")
      .evaluateAll((all) =>
        all
          .filter((control) => control.getBoundingClientRect().right > innerWidth)
          .map(({ outerHTML }) => outerHTML),
      );
  await app.menu("Program").selectOption("bitmap.cy");
  await app.share();
  for (const guide of ["Commands", "Tour"]) {
    await app.button(guide).tap();
    expect(await tooWide()).toEqual([]);
  }
  expect(await app.run(`; "${"wide ".repeat(40)}"`)).toBe(`${"wide ".repeat(40)}\n`);
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
});

test("every control has a name, and Tab reaches each without being trapped", async ({ app }) => {
  await app.button("Add a file").press("Enter");
  await app.button("Commands").press("Enter");
  await expect.poll(() => app.button("Download").isEnabled()).toBe(true);
  const tree = await app.page.locator("body").ariaSnapshot();
  const controls = tree.match(/- '?(button|textbox|searchbox|combobox|checkbox)\b.*/g);
  expect(controls.length).toBeGreaterThan(15);
  expect(controls.filter((line) => !/^- '?\w+ "[^"]*[a-z]/.test(line))).toEqual([]);

  await app.page.evaluate(() => {
    const all = document.querySelectorAll(":is(button, select, input, textarea):enabled, .cm-content");
    window.unreached = new Set([...all].filter((control) => control.checkVisibility()));
    addEventListener("focusin", ({ target }) => window.unreached.delete(target));
  });
  await app.menu("Language").focus();
  for (let step = 0; step < controls.length + 3; step++) await app.page.keyboard.press("Tab");
  expect(await app.page.evaluate(() => [...window.unreached].map(({ outerHTML }) => outerHTML))).toEqual([]);

  await app.field("Search the commands").press("Escape");
  expect(await app.page.locator("#commands").isVisible()).toBe(false);
  expect(await app.texts(":focus")).toEqual(["Commands"]);
});
