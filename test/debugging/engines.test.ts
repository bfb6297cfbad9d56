// Errors of the library's `run` in the engines of Firefox and Safari, through their own shells.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { run } from "../../src/index.js";
import { lacks } from "../cli/support.js";
import { readCases } from "../support/cases.js";
import { inFolder, ROOT } from "../support/process.js";
import { FAILING } from "./failing-programs.js";

/** What browsers have, and the shells or their older versions lack. */
const SHIMS = `
var URL = function () {};
var TextEncoder = class { encode(text) { return Uint8Array.from(unescape(encodeURIComponent(text)), (c) => c.charCodeAt(0)); } };
var TextDecoder = class { decode(bytes) { return decodeURIComponent(Array.from(bytes, (b) => "%" + b.toString(16).padStart(2, "0")).join("")); } };
for (const [name, value] of Object.entries({
  findLast(test) { return this[this.findLastIndex(test)]; },
  findLastIndex(test) { return this.map(test).map(Boolean).lastIndexOf(true); },
  toReversed() { return [...this].reverse(); },
  toSorted(order) { return [...this].sort(order); },
  toSpliced(...how) { const copy = [...this]; copy.splice(...how); return copy; },
  with(at, item) { return this.toSpliced(at, 1, item); },
})) if (!Array.prototype[name]) Object.defineProperty(Array.prototype, name, { value });`;

/** Gives the standard error of each `[source, options]`. */
function reportsIn(shell, runs) {
  const contents = `import { run } from "./dist/index.js";
    print(JSON.stringify(${JSON.stringify(runs)}.map(([source, options]) => run(source, options).stderr)));`;
  const options = {
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    banner: { js: SHIMS },
  };
  return inFolder({ "page.js": buildSync(options).outputFiles[0].text }, (cwd) =>
    JSON.parse(execFileSync(shell, ["page.js"], { cwd, encoding: "utf8", timeout: 100_000 })),
  );
}

const deep = (depth) =>
  `= f { :+ ? == n 0 {: / 1 n } .\n:= + 1 : f [ f f n - n 1 ] }\n;; : f [ f f n ${depth} ]`;

describe.skipIf(lacks("js102"))("SpiderMonkey", () => {
  test("has the same reports, and says so where it has cut a chain", async () => {
    const runs = [...FAILING.map(({ source, lang }) => [source, { lang }]), [deep(100), {}]];
    const [cut, ...reports] = await reportsIn("js102", [[deep(1000), {}], ...runs]);
    expect(reports).toEqual(runs.map(([source, options]) => run(source, options).stderr));
    expect(cut).toMatch(/at least \d+ more times\n.*the outermost calls are not shown\n$/);
  });
});

describe.skipIf(lacks("jsc"))("JavaScriptCore", () => {
  test("has the same reports", async () => {
    const cases = ["cy", "fyt", "ispish", "boodew"].flatMap((lang) =>
      readCases(lang)
        .filter(({ fails, name, stdin }) => fails !== undefined && !/recursion/.test(name) && !stdin?.length)
        .map(({ source, filename }) => [`${Buffer.from(source)}`, { filename, lang }]),
    );
    const mixed =
      '= bad {: / n 0 }\n= f { ;; ( ` -( words 1 : bad [ n 5 ] ) }\n: f [ bad bad words %/ "+ 1" ]';
    const runs = [
      ...cases,
      ...FAILING.map(({ source, lang }) => [source, { lang }]),
      [deep(1000), {}],
      [deep(20), { interpret: true }],
      [mixed, {}],
    ];
    expect(await reportsIn("jsc", runs)).toEqual(
      runs.map(([source, options]) => run(source, options).stderr),
    );
  });

  test("places an endless recursion", async () => {
    const [report] = await reportsIn("jsc", [[deep(-1), {}]]);
    expect(report).toMatch(/^input\.cy:[12]:\d+: the calls are nested too deeply/);
  });
});
