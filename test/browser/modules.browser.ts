// CY modules in a page: the example as Vite builds it, and as its dev server keeps it up to date.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, createServer, preview } from "vite";
import { expect } from "vitest";
import { inProject, moduleOf } from "../modules/support.js";
import { ROOT } from "../support/process.js";
import { test } from "./support.js";

const EXAMPLE = Object.fromEntries(
  ["index.html", "main.js", "roman.cy", "vite.config.js"].map((name) => [
    name,
    readFileSync(join(ROOT, "examples/web", name), "utf8"),
  ]),
);
const LOOPBACK = { host: "127.0.0.1", port: 0 };

/** Serves a copy of the example, and opens it. */
function withExample(browser, serve, work) {
  return inProject({ ...EXAMPLE, "package.json": '{ "type": "module" }' }, async (root) => {
    const server = await serve({ root, logLevel: "silent" });
    const page = await browser.newPage();
    try {
      await page.goto(server.resolvedUrls.local[0]);
      await work(page, root);
    } finally {
      await page.close();
      await server.close();
    }
  });
}

const devServer = async (config) => (await createServer({ ...config, server: LOOPBACK })).listen();
const numeralOn = (page) => () => page.locator("#numeral").textContent();

test("the built example works", async ({ browser }) => {
  const serve = async (config) => {
    await build(config);
    return preview({ ...config, preview: LOOPBACK });
  };
  await withExample(browser, serve, async (page) => {
    await expect.poll(numeralOn(page)).toBe("MCMXCIV");
    await page.getByLabel("A number").fill("14");
    expect(await page.locator("#numeral, #sum").allTextContents()).toEqual(["XIV", "X (10) + IV (4)"]);
  });
});

test("the dev server shows an edit, an error with its place, and the edit that mends it", async ({
  browser,
}) => {
  await withExample(browser, devServer, async (page, root) => {
    const edit = (text) => writeFileSync(join(root, "roman.cy"), EXAMPLE["roman.cy"].replace('"IV" )', text));
    await expect.poll(numeralOn(page)).toBe("MCMXCIV");
    edit('"IIII" )');
    await expect.poll(numeralOn(page)).toBe("MCMXCIIII");
    edit("4)");
    await expect
      .poll(() => page.locator("vite-error-overlay .file").textContent())
      .toMatch(/roman\.cy:5:\d+/);
    edit('"iv" )');
    await expect.poll(numeralOn(page)).toBe("MCMXCiv");
    expect(await page.evaluate('import("/roman.cy?import&raw").then((raw) => raw.default)')).toContain(
      "# Roman numerals",
    );
  });
});

test("in a page and in a worker, a module prints whole lines and has no input or files", async ({
  browser,
}) => {
  const code =
    moduleOf(`= run { >> _> "str" "é " ; "line" >> _>! "ln" "oops" := ( =. << _< "ln" =. <~ "a.txt" < -1 _? ) }
= fail {: / 1 n }`);
  const use = `const lib = await import(URL.createObjectURL(new Blob([${JSON.stringify(code)}], { type: "text/javascript" })));
    const lines = [];
    for (const kind of ["log", "error"]) console[kind] = (line) => lines.push([kind, line]);
    const result = lib.run();
    try { lib.fail({ n: 0 }); } catch ({ name, line, column }) { return [result, lines, name, line, column]; }`;
  const inWorker = JSON.stringify(`(async () => { ${use} })().then(postMessage);`);
  await withExample(browser, devServer, async (page) => {
    const expected = [
      [true, true, true],
      [
        ["log", "é line"],
        ["error", "oops"],
      ],
      "CyError",
      2,
      15,
    ];
    expect(await page.evaluate(`(async () => { ${use} })()`)).toEqual(expected);
    const worker = `new Worker(URL.createObjectURL(new Blob([${inWorker}])))`;
    expect(
      await page.evaluate(`new Promise((resolve) => { ${worker}.onmessage = ({ data }) => resolve(data); })`),
    ).toEqual(expected);
  });
});

test("the playground shows a program as a module, with its types", async ({ app }) => {
  await app.type("# Doubles. #\n= twice {: * n 2 }");
  await app.menu("Show as").selectOption("Module");
  await expect.poll(app.javascript).toContain("function twice(n)");
  expect(`${await app.download("Download")}`).toContain("export { $twice as twice };");
  await app.menu("Show as").selectOption("Types");
  await expect
    .poll(app.javascript)
    .toContain("/** Doubles. */\nexport function twice(names: { n: number | bigint })");
  await app.menu("Language").selectOption("fyt");
  expect([await app.menu("Show as").inputValue(), await app.menu("Show as").isDisabled()]).toEqual([
    "program",
    true,
  ]);
});
