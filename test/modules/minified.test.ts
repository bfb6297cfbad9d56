// What is left of a module once a bundler has shaken and minified it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { lacks } from "../cli/support.js";
import { inFolder, ROOT } from "../support/process.js";
import { importCode, moduleOf, thrownBy } from "./support.js";

const GCD = readFileSync(join(ROOT, "bench/modules/gcd.cy"), "utf8");

async function minified(source) {
  const stdin = { contents: moduleOf(source) };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return outputFiles[0].text;
}

test("gcd is at most 4,000 bytes, and still takes any value", async () => {
  const code = await minified(GCD);
  expect(Buffer.byteLength(code)).toBeLessThanOrEqual(4000);
  const { gcd } = await importCode(code);
  const a = [new Map([["é", new Uint8Array([0xff])]]), gcd, 2n ** 60n];
  expect([gcd({ a: 36, b: 12 }), gcd({ a, b: 0 }), gcd({ a: 7, b: 5, gcd: ({ b }) => b })]).toEqual([
    12,
    [{ é: "\udcff" }, gcd, 2n ** 60n],
    2,
  ]);
});

test.for([
  ["= f {: % 1 n }", { n: 0 }, "division by zero"],
  ["= f {: % 1 n }", { n: "é\n" }, 'a number is needed, not the string "é\\n"'],
  ["= f {: % 1 n }", { n: "😀".repeat(41) }, `a number is needed, not the string "${"😀".repeat(40)}..."`],
  ["= f {: + 1 : f [ f f ] }", {}, "the calls are nested too deeply for the stack; does this recursion end?"],
  ["= f { ~ 40 { = s + s s } := s }", { s: "ab" }, "this string is too long to hold"],
])("%s keeps CY's wording, without the source", async ([source, names, message]) => {
  const { f } = await importCode(await minified(source));
  const error = thrownBy(() => f(names));
  expect([error.name, error.message, error.line]).toEqual(["CyError", message, undefined]);
});

test.skipIf(lacks("jsc"))("Safari's own line and column do not pass for CY's", async () => {
  const app = `import { gcd } from "./lib.js";
    try { gcd({ a: true, b: 1 }); } catch ({ name, message, line, column }) { print(name, message, line, column); }`;
  const printed = await inFolder({ "lib.js": await minified(GCD), "app.js": app }, (cwd) =>
    execFileSync("jsc", ["-m", "app.js"], { cwd, encoding: "utf8" }),
  );
  expect(printed).toBe("CyError a number is needed, not TRUE undefined undefined\n");
});
