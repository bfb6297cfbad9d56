// What docs/debugging.md says of Chrome DevTools, done in DevTools.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "vitest";
import { CLI, ENV, inFolder } from "../support/process.js";
import { MESSAGE, SHOP } from "./debugging-page.js";
import { test } from "./vscode.js";

async function debugShop(page) {
  const texts = async (selector) =>
    (await page.locator(selector).filter({ visible: true }).allInnerTexts()).map((text) =>
      text.replace(/\s+/g, " ").trim(),
    );
  /** The places of the calls in the stack. */
  const calls = async () => (await texts(".call-frame-item")).flatMap((call) => /\S+:\d+$/.exec(call) ?? []);

  await page.getByText("Pause on uncaught exceptions").click();
  await page.locator(".navigator-file-tree-item", { hasText: "shop.cy" }).click();
  const editor = page.locator(".cm-editor", { hasText: "= stock (" });
  await editor.locator(".cm-lineNumbers").getByText("13", { exact: true }).click();
  await page.locator(".breakpoint-item").waitFor();
  await page.keyboard.press("F8");
  await expect.poll(calls).toEqual(["shop.cy:13"]);

  // A line may take several steps, and none of them may leave the program.
  for (let steps = 0; (await calls()).length < 2; steps++) {
    expect(steps).toBeLessThan(10);
    const pauses = await page.evaluate("pauses");
    await page.keyboard.press("F11");
    await expect.poll(() => page.evaluate("pauses")).toBeGreaterThan(pauses);
    await expect
      .poll(async () => (await texts(".call-frame-item.selected")).join())
      .toMatch(/ shop\.cy:\d+$/);
  }
  await expect.poll(calls).toEqual([expect.stringMatching(/^shop\.cy:[2-4]$/), "shop.cy:14"]);

  await page.keyboard.press("F8");
  await expect.poll(async () => (await texts(".paused-status")).join()).toContain(MESSAGE);
  await expect.poll(calls).toEqual(["shop.cy:4", "shop.cy:14"]);
  await page.locator(".call-frame-item", { hasText: "shop.cy:4" }).click();
  await expect.poll(() => texts(".name-and-value")).toContainEqual(expect.stringMatching(/^sum ?: 900$/));
}

/** Counts the pauses, as a step need not change what the page shows. */
const COUNT_PAUSES = `import("./core/sdk/sdk.js").then(({ TargetManager, DebuggerModel }) => {
  globalThis.pauses = 0;
  TargetManager.TargetManager.instance().addModelListener(
    DebuggerModel.DebuggerModel, DebuggerModel.Events.DebuggerPaused, () => pauses++);
})`;

test("DevTools stops at a breakpoint, steps in CY, and pauses on the error", ({ browser }) =>
  inFolder({ "shop.cy": SHOP }, async (cwd) => {
    execFileSync(process.execPath, [CLI, "shop.cy", "-o", "shop.js"], { cwd, env: ENV, stdio: "pipe" });
    const node = spawn(process.execPath, ["--inspect-brk=127.0.0.1:0", "shop.js"], { cwd, env: ENV });
    const closed = once(node, "close");
    let stderr = "";
    node.stderr.on("data", (chunk) => (stderr += chunk));
    const page = await browser.newPage({ viewport: { width: 1300, height: 900 } });
    page.setDefaultTimeout(90_000);
    try {
      await expect.poll(() => stderr).toMatch(/ws:\S+\n/);
      const [, target] = /ws:\/\/(\S+)/.exec(stderr);
      await page.goto(`devtools://devtools/bundled/js_app.html?v8only=true&panel=sources&ws=${target}`);
      await page.locator(".paused-status").waitFor();
      await page.evaluate(COUNT_PAUSES);
      await debugShop(page);
    } finally {
      await page.screenshot({ path: "build/editors/devtools.png" });
      await page.close();
      node.kill("SIGKILL");
      await closed;
    }
  }));
