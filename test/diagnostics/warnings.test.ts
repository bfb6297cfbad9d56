import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, compile, run } from "../../src/index.js";
import * as catalogue from "../../src/source/catalogue/cy-warnings.js";
import { readCases } from "../support/cases.js";
import { ROOT } from "../support/process.js";
import { WAYS } from "../support/ways.js";
import { CLASSIC_MISTAKES, IDIOMS, MISTAKES } from "./programs.js";
import { reportOf } from "./support.js";

const codesOf = (source, options = {}) => check(source, { lang: "cy", ...options }).map(({ code }) => code);

test("every warning has its examples", () => {
  const codes = Object.values(catalogue).map(({ code }) => code);
  expect(Object.keys(MISTAKES).sort()).toEqual(codes.sort());
});

describe.for(Object.entries(MISTAKES))("%s", ([code, pairs]) => {
  test("says what is wrong and how to mend it", () => {
    expect(pairs.map(([wrong]) => reportOf(wrong, { lang: "cy" })).join("\n")).toMatchSnapshot();
  });

  test.for(pairs)("is drawn once by %j, and not by its neighbour", ([wrong, right]) => {
    expect(codesOf(wrong)).toEqual([code]);
    expect(codesOf(right)).toEqual([]);
  });
});

test.for(Object.entries(IDIOMS))("%s is no mistake", ([, source]) => {
  expect(reportOf(source, { lang: "cy" })).toBe("");
  expect(run(source, { lang: "cy" })).toMatchObject({ exitCode: 0, stderr: "" });
});

test("a call without a map is the only mistake in a block that gets no other", () => {
  expect(codesOf("= f { = n . ; n }\n: f 3")).toEqual(["wrong-kind"]);
});

describe("classic CY", () => {
  test.for(Object.entries(CLASSIC_MISTAKES))("words %s in its own spellings", ([code, source]) => {
    expect(codesOf(source, { lang: undefined })).toEqual([code]);
    expect(reportOf(source, {})).toMatchSnapshot();
  });

  test("is suggested for a file that it would read better", () => {
    const source = '! greeting "hi"\n` greeting\n';
    expect(reportOf(source, {})).toContain("--lang cy-classic");
    expect(reportOf(source, { lang: "cy-classic" })).toBe("");
  });

  test.for([
    ["the dialect was chosen", '! greeting "hi"', "cy"],
    ["the file cannot be classic", ";; + 1", undefined],
    ["nothing in it looks classic", "= n 1 = n + n", undefined],
    ["it draws the same warning", "( 1 2", undefined],
  ])("is not suggested where %s", ([, source, lang]) => {
    expect(reportOf(source, { lang })).toContain("warning");
    expect(reportOf(source, { lang })).not.toContain("--lang");
  });
});

test("warnings are the same however the program is compiled", () => {
  for (const [wrong] of Object.values(MISTAKES).flat()) {
    const expected = check(wrong);
    for (const [, options] of WAYS) {
      const { code, diagnostics } = compile(wrong, { sourceMap: "none", ...options });
      expect(diagnostics).toEqual(expected);
      expect(code).toBeDefined();
    }
  }
});

test("the names of a module are there for its importer to read", () => {
  const source = "= width 1 = widen 2 = widht 3 = area { := * width n }";
  expect(codesOf(source)).toEqual(["misspelt-name"]);
  expect(codesOf(source, { module: true })).toEqual([]);
});

test("separate mistakes are all reported, in order", () => {
  const source = '= total 1\n;; totl\n; total\n? _+ { } ; "a"\n;; / total 0\n';
  expect(codesOf(source)).toEqual(["unset-name", "wrong-kind", "missing-branch", "zero-divisor"]);
});

test("a flood of warnings is cut off", () => {
  const source = Array.from({ length: 1000 }, (_, index) => `;; name${index}\n`).join("");
  expect(check(source)).toHaveLength(200);
});

describe("real programs draw no warning", () => {
  const files = ["bench", "examples"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".cy"))
      .map((name) => ({ name, source: readFileSync(join(ROOT, folder, name)) })),
  );
  const cases = readCases("cy").filter(({ topic }) => topic === "applications" || topic === "programs");

  test.for([...files, ...cases])("$name", ({ source }) => {
    expect(reportOf(source, {})).toBe("");
  });
});
