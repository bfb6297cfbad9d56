import { expect } from "vitest";
import { test } from "./support.js";

test("colours tokens, and matches brackets but not commands that look like them", async ({ app }) => {
  await app.type('= l ( 1 "a)" -( l ) # note #');
  await expect.poll(() => app.texts("#source .token-comment")).toEqual(["# note #"]);
  expect(await app.texts("#source .token-string")).toEqual(['"a)"']);
  expect(await app.texts("#source .token-command")).toEqual(["-("]);
  const colourOf = (kind) =>
    app.page
      .locator(`#source .token-${kind}`)
      .first()
      .evaluate((token) => getComputedStyle(token).color);
  expect(
    new Set(await Promise.all(["name", "string", "number", "command", "control"].map(colourOf))).size,
  ).toBe(5);

  await app.page.keyboard.press("Home");
  for (let step = 0; step < 4; step++) await app.page.keyboard.press("ArrowRight");
  await expect.poll(() => app.texts(".bracket-matched")).toEqual(["(", ")"]);
  await app.type("{ { } +) l 1 )");
  await expect.poll(() => app.texts(".bracket-unmatched")).toEqual([")"]);
});

test("marks an error in place as it is typed, until it is mended", async ({ app }) => {
  await app.type('; "😀"\n; "😀" ;; (1 2 )');
  await expect.poll(() => app.texts(".cm-lintRange-error")).toEqual(["(1"]);
  expect(await app.texts("#stale")).toEqual([expect.stringContaining("main.cy:2: ")]);
  await app.pointAt("source", "(1");
  await expect
    .poll(() => app.texts(".cm-tooltip .cm-diagnostic"))
    .toEqual([expect.stringContaining("spaces around")]);
  await app.button("1 error").click();
  await expect.poll(() => app.texts(".cm-panel-lint li")).toEqual([expect.stringContaining("glued-bracket")]);

  await app.type(";; ( 1 2 )");
  await expect.poll(() => app.texts(".cm-lintRange")).toEqual([]);
  await app.page.locator("#stale").waitFor({ state: "hidden" });
});

test("formats as one step of undo, and leaves a faulty program alone", async ({ app }) => {
  await app.type("~   2 {\n;;   _\n    }");
  await app.button("Format").click();
  await expect.poll(app.source).toBe("~ 2 {\n\t;; _\n}\n");
  await app.page.keyboard.press("ControlOrMeta+z");
  await expect.poll(app.source).toBe("~   2 {\n;;   _\n    }");

  await app.type("~   2 {");
  await app.button("Format").click();
  await expect.poll(app.notice).toContain("cannot be formatted");
  expect(await app.source()).toBe("~   2 {");
});

test("a command gives its help and its operands to the pointer, and its help to the caret", async ({
  app,
}) => {
  await app.type(";; * + 1 2 - 9 4");
  await app.pointAt("source", "*");
  await expect.poll(() => app.texts(".help-card")).toEqual(["* A BMultiplies."]);
  expect(await app.texts("#source .cm-line .operand")).toEqual(["+ 1 2", "- 9 4"]);
  await app.page.mouse.move(0, 0);
  await expect.poll(() => app.texts(".operand")).toEqual([]);

  await app.page.keyboard.press("Home");
  await expect.poll(() => app.texts("#caret-help")).toEqual([";; VWrites any value and a newline."]);
});

test("the JavaScript follows the source, with the runtime folded and the optimiser on a switch", async ({
  app,
}) => {
  await app.type("= twice { := * n 2 }\n~ 3 { ;; : twice [ n _ ] }");
  await expect.poll(app.javascript).toContain("twice(");
  const optimised = await app.javascript();
  expect(optimised).toMatch(/^function main\(\) \{\n[\s\S]*\n\}$/);

  await app.field("Optimise").uncheck();
  await expect.poll(app.javascript).not.toBe(optimised);
  expect(await app.run()).toBe("0\n2\n4\n");
  await app.field("Optimise").check();
  await expect.poll(app.javascript).toBe(optimised);

  await app.page.getByRole("button", { name: /^Runtime \d+ lines/, expanded: false }).click();
  await expect.poll(app.javascript).toMatch(/^"use strict";\nfunction main.*\n\/\/ The cy2js runtime/s);
});

test("pointing at either side lights up the other", async ({ app }) => {
  const lit = async (side) => (await app.texts(`#${side} .linked`)).join("");
  await app.type('; "first"\n; "日本 😀" ; "second"');
  await expect.poll(app.javascript).toContain("second");
  await app.pointAt("source", "first");
  await expect.poll(() => lit("javascript")).toBe('"first"');
  await app.pointAt("javascript", "second");
  await expect.poll(() => lit("source")).toBe('"second"');
  await app.page.mouse.move(0, 0);
  await expect.poll(() => app.texts(".linked")).toEqual([]);

  // With the runtime unfolded, offsets count from the top of the file.
  await app.page.getByRole("button", { name: /^Runtime/ }).click();
  await app.editor.press("ArrowUp");
  await app.editor.press("End");
  await app.editor.press("ArrowLeft");
  await expect.poll(() => lit("javascript")).toBe('"first"');
});
