import { expect } from "vitest";
import { MAX_LINES } from "../../playground/src/runner/transcript.js";
import { test } from "./support.js";

test("Ctrl-Enter runs with arguments, standard input and files, and shows what was written", async ({
  app,
}) => {
  await app.field("Arguments").fill('one "two é"');
  await app.field("Standard input").fill("line 1\nline 2");
  await app.button("Add a file").click();
  await app.field("File name").fill("in.txt");
  await app.field("File content").fill("from a file");
  const source = ';; Args ; << _< "ln" ; << <~ "in.txt" "str" >> ~> "out.txt" "ln" "日本"';
  await app.type(source);
  await app.page.keyboard.press("Control+Enter");
  expect(await app.result()).toBe('( "main.cy" "one" "two é" )\nline 1\nfrom a file\n');
  expect(await app.source()).toBe(source);
  expect(await app.texts("#aftermath figure pre")).toEqual(["日本\n"]);
  expect(String(await app.download("Download out.txt"))).toBe("日本\n");

  await app.button("Remove the file").click();
  expect(await app.run(';; <~ "in.txt"')).toBe("NOVALUE\n");
});

test("output streams in while an endless loop runs, and Stop ends it", async ({ app }) => {
  await app.type("~ 300 { ;; _ } ~ { }");
  await app.button("Run").click();
  await expect.poll(app.output).toMatch(/^0\n1\n[\s\S]*\n299\n$/);
  expect(await app.status()).toBe("Running");
  await app.button("Stop").click();
  expect(await app.status()).toBe("Stopped");
  // The compiler's worker is the one that stays.
  await expect.poll(() => app.page.workers().length).toBe(1);
  expect(await app.run(";; 1")).toBe("1\n");
});

test("a flood of output keeps its end, and leaves the page working", async ({ app }) => {
  await app.type('~ { ; "y" }');
  await app.button("Run").click();
  await app.page.getByText("Earlier output was dropped").waitFor();
  await app.type('; "typed meanwhile"');
  await expect.poll(app.javascript).toContain("typed meanwhile");
  expect(await app.status()).toBe("Running");
  await app.button("Stop").click();
  expect(await app.output()).toBe("y\n".repeat(MAX_LINES));

  const lines = (await app.run("~ 100000 { ;; _ }")).trimEnd().split("\n");
  expect(lines).toEqual(Array.from({ length: MAX_LINES }, (_, index) => `${100_000 - MAX_LINES + index}`));
});

test("an error at run time or at compile time links to its place", async ({ app }) => {
  expect(await app.run('; "before"\n= zero - $ Args 1\n;; / 1 zero\n')).toMatch(
    /^before\nmain\.cy:3:\d+: .*zero/,
  );
  expect(await app.status()).toBe("Failed with exit code 1");
  await app.page.getByRole("button", { name: /^main\.cy:3:/ }).click();
  expect(await app.texts("#source .cm-focused .cm-activeLineGutter")).toEqual(["3"]);

  await app.run(";; 1\n;; 08\n");
  expect(await app.status()).toBe("Not compiled");
  await app.button("main.cy:2:4").click();
  await app.page.keyboard.type("1");
  expect(await app.run()).toBe("1\n108\n");
});

test("recursion past the browser's stack is an error of the program", async ({ app }) => {
  const output = await app.run("= f { := + 1 : f [ f f ] }\n;; : f [ f f ]");
  expect(output).toMatch(/^main\.cy:1:\d+: the calls are nested too deeply for the stack/);
  expect(output).not.toMatch(/RangeError|\.js/);
  expect(await app.status()).toBe("Failed: the browser's stack is full");
  expect(await app.texts("#aftermath")).toEqual([expect.stringContaining("Under Node")]);
});

test("a program, its output, its errors and its files stay text", async ({ app }) => {
  const markup = "<img src=x><b id=made>bold</b>";
  await app.button("Add a file").click();
  await app.field("File name").fill(markup);
  const output = await app.run(`# ${markup} # = m "${markup}" ; m >> ~> m "str" m %~ m`);
  expect(output).toContain(`${markup}\nmain.cy:1:`);
  expect(await app.texts("#aftermath pre")).toEqual([markup]);
  await expect.poll(app.javascript).toContain(markup);
  await app.type(markup);
  await app.page.locator("#stale").waitFor();
  expect(await app.page.locator("#made, img[src=x]").count()).toBe(0);
});

test("warnings stand above the output, and each sure one can be fixed there or in the editor", async ({
  app,
}) => {
  expect(await app.run('= square { * n n }\n;; : square [ n 4 ]\n; "one\\ntwo"')).toBe(
    "NOVALUE\none\\ntwo\n",
  );
  expect(await app.status()).toBe("Finished, with 2 warnings");
  const [first] = await app.texts("#output-problems .problem");
  expect(first).toMatch(/^main\.cy:1:12 nothing uses this value.*:= \* n n/);

  await app.page.locator("#output-problems").getByRole("button", { name: "Fix" }).first().click();
  await expect.poll(app.status).toBe("Finished, with 1 warning");
  expect(await app.output()).toBe("16\none\\ntwo\n");

  await expect.poll(() => app.texts("#problems")).toEqual(["1 warning"]);
  await app.page.locator("#problems").click();
  await app.page.locator("#source .cm-diagnosticAction").click();
  expect(await app.run()).toBe("16\none\ntwo\n");
  expect(await app.status()).toMatch(/^Finished in/);
  expect(await app.texts("#output-problems")).toEqual([""]);
});
