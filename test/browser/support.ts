// A real Chromium, and the playground in it as a user meets it.
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { test as base, expect, inject } from "vitest";

const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export function findBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = BROWSERS.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const path = process.env.CHROMIUM_PATH || onPath;
  if (!path) throw new Error("These tests need Chromium: put it on PATH, or set CHROMIUM_PATH to it.");
  return path;
}

class Playground {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole("textbox", { name: "Source code" });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.getByLabel(name, { exact: true });
  }

  menu(name) {
    return this.page.getByRole("combobox", { name });
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  address = () => this.page.url();
  source = async () => (await this.texts("#source .cm-line")).join("\n");
  javascript = async () => (await this.texts("#javascript .cm-line")).join("\n");
  output = () => this.page.locator("#output").textContent();
  status = () => this.page.locator("#run-status").textContent();
  notice = () => this.page.locator("#notice").textContent();

  async type(source) {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(source);
  }

  /** Waits for the end of the run, and gives its output. */
  async result() {
    await expect.poll(this.status).toMatch(/Finished|Failed|Not compiled/);
    return this.output();
  }

  async run(source) {
    if (source !== undefined) await this.type(source);
    await this.button("Run").click();
    return this.result();
  }

  /** Moves the pointer onto the first `text` in the source or the JavaScript. */
  async pointAt(side, text) {
    const point = await this.page.locator(`#${side} .cm-content`).evaluate((content, text) => {
      let offset = content.textContent.indexOf(text);
      const nodes = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
      while (nodes.nextNode().length <= offset) offset -= nodes.currentNode.length;
      const range = new Range();
      range.setStart(nodes.currentNode, offset);
      range.setEnd(nodes.currentNode, offset + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return [x + width * 0.6, y + height / 2];
    }, text);
    await this.page.mouse.move(...point);
  }

  async download(name) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFileSync(await file.path());
  }

  async share() {
    await this.button("Share").click();
    return this.field("Link to this program").inputValue();
  }
}

export const test = base.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const args = ["--disable-gpu", "--disable-quic"];
      const browser = await chromium.launch({ executablePath: findBrowser(), args });
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],

  /** Opens the site for a new visitor. Every test fails on a script error or a request that leaves the site. */
  visit: async ({ browser }, use) => {
    const [contexts, faults] = [[], []];
    await use(async ({ site = inject("site"), fragment = "", prepare, ...options } = {}) => {
      const context = await browser.newContext({ viewport: { width: 1360, height: 800 }, ...options });
      contexts.push(context);
      context.setDefaultTimeout(60_000);
      context.on("weberror", (error) => faults.push(error.error().stack));
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("request", (request) => {
        const url = request.url();
        if (!(url.startsWith(site) || url.startsWith("blob:")) || url.includes(".wasm")) faults.push(url);
      });
      if (prepare) await context.addInitScript(prepare);
      const page = await context.newPage();
      await page.goto(site + fragment);
      return new Playground(page);
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(faults).toEqual([]);
  },

  /** The playground once its first example has run. */
  app: async ({ visit }, use) => {
    const app = await visit();
    await app.result();
    await use(app);
  },
});
