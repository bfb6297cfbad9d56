// `node --import cy2js/register`, and the command's flags.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { debugNode } from "../debugging/debugger.js";
import { cy2js, inFolder, node, ROOT } from "../support/process.js";
import { inProject, NUMBERS } from "./support.js";

function withLoader(files, ...args) {
  return inProject(files, (cwd) => node(["--import", "cy2js/register", ...args], { cwd }));
}

test.concurrent("the manual's example runs, and has the types that it shows", async ({ expect }) => {
  const manual = readFileSync(join(ROOT, "docs/modules.md"), "utf8");
  const fenced = (tag) => new RegExp(`^\`\`\`${tag}\\n(.*?)^\`\`\`$`, "ms").exec(manual)[1];
  await inProject({ "numbers.cy": fenced("cy"), "app.mjs": fenced("js") }, async (cwd) => {
    expect(await node(["--import", "cy2js/register", "app.mjs"], { cwd })).toMatchObject({
      status: 0,
      stderr: "",
      stdout: fenced("text"),
    });
    expect(await cy2js(["types", "numbers.cy"], { cwd })).toMatchObject({
      status: 0,
      stderr: "",
      stdout: "",
    });
    expect(readFileSync(join(cwd, "numbers.d.cy.ts"), "utf8")).toContain(fenced("ts"));
  });
});

test.concurrent("a .cy file as the entry is a program, with a deep stack", async ({ expect }) => {
  const program =
    "= f {: ? == n 0 {: 0 } {: + 1 : f [ f f n - n 1 ] } } ;; : f [ f f n %~ Args.1 ]\n;; / 1 $ (> Args 2";
  const result = await withLoader({ "deep.cy": program }, "deep.cy", "200000");
  expect(result).toMatchObject({
    status: 1,
    stdout: "200000\n",
    stderr: expect.stringMatching(/^\S*deep\.cy:2:8: division by zero/),
  });
});

test.concurrent("node --test shows the CY line of a failure", async ({ expect }) => {
  const files = {
    "a b#é.cy": "\ufeff= half {\r\n  := / 1 n\r\n}\r\n",
    "a.test.mjs": `import { test } from "node:test";
      import { half } from "./a b%23é.cy?query";
      try { half({ n: 0 }); } catch ({ line, column }) { console.log("at", line, column); }
      test("fails", () => half({ n: 0 }));`,
  };
  const { status, stdout } = await withLoader(files, "--test", "--test-reporter=tap", "a.test.mjs");
  expect(status).toBe(1);
  expect(stdout).toContain("at 2 10");
  expect(stdout).toMatch(/half.* \(.*\.cy:2:6\)/);
});

test.concurrent("a debugger stops in imported CY, with its names in view", async ({ expect }) => {
  const app = 'import { gcd } from "./numbers.cy"; console.log(gcd({ a: 6, b: 4 }));';
  await inProject({ "numbers.cy": NUMBERS, "app.mjs": app }, (cwd) =>
    debugNode(["--import", "cy2js/register", "app.mjs"], cwd, async (session) => {
      await session.untilMappedScript();
      expect(session.map.payload.sources[0]).toMatch(/numbers\.cy$/);
      expect(await session.breakAt(4)).toBe(4);
      const stops = [];
      while (await session.go()) stops.push([session.line, await session.value("[a, b]")]);
      expect(stops).toEqual([
        [4, [6, 4]],
        [4, [4, 2]],
      ]);
      expect(await session.detach()).toEqual({ status: 0, stdout: "2\n", stderr: "" });
    }),
  );
});

test.concurrent("warnings are printed, and an error fails the import with its place", async ({ expect }) => {
  const files = {
    "odd.cy": '= f {: + 1 "a" }',
    "bad.cy": "\n( 1)",
    "app.mjs": 'await import("./odd.cy"); await import("./bad.cy");',
  };
  const { status, stderr } = await withLoader(files, "app.mjs");
  expect(status).toBe(1);
  expect(stderr).toMatch(/odd\.cy:1:\d+: warning: .*SyntaxError.*bad\.cy:2:\d+: error: /s);
});

test.concurrent("--module and --declaration write a module and its types", async ({ expect }) => {
  await inFolder(
    { "lib.cy": NUMBERS, "app.mjs": 'console.log((await import("./out/lib.mjs")).gcd({ a: 4, b: 6 }));' },
    async (cwd) => {
      for (const [output, types] of [
        ["lib.mjs", "lib.d.mts"],
        ["lib.js", "lib.d.ts"],
      ]) {
        expect(
          await cy2js(["lib.cy", "--module", "-o", `out/${output}`, "--declaration"], { cwd }),
        ).toMatchObject({ status: 0, stderr: "" });
        expect(readFileSync(join(cwd, "out", types), "utf8")).toContain("export function gcd(");
      }
      expect((await node(["app.mjs"], { cwd })).stdout).toBe("2\n");
      expect(await cy2js(["check", "--module", "--strict", "lib.cy"], { cwd })).toMatchObject({
        status: 0,
        stderr: "",
      });
    },
  );
});

test.concurrent.for([
  [["a.fyt", "--module"], "only CY can be a module, and a.fyt is fyt"],
  [["types", "a.fyt"], "types serves CY alone"],
  [["lib.cy", "--module", "--declaration"], "needs -o FILE or --out-dir"],
  [["lib.cy", "--declaration", "-o", "lib.js"], "needs --module"],
  [["lib.cy", "--module", "-o", "lib.cjs"], "is an ES module"],
])("%j is refused", async ([args, message], { expect }) => {
  const result = await inFolder({ "lib.cy": NUMBERS, "a.fyt": "" }, (cwd) => cy2js(args, { cwd }));
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
