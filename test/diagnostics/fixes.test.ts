import fc from "fast-check";
import { expect, test } from "vitest";
import { check, run } from "../../src/index.js";
import { applyFixes, fixAll } from "../../src/service/fixes.js";
import { ADVISED, FIXED, TRANSLATED } from "./first-hour.js";
import { MISTAKES } from "./programs.js";

test.for(FIXED)("%j draws one hint, whose fix leads to the right program", ([source, hint, printed]) => {
  const found = check(source);
  expect(found.map((diagnostic) => diagnostic.hint)).toEqual([expect.stringContaining(hint)]);
  const { text } = applyFixes(source, found);
  expect(run(text, { input: "5\n" })).toMatchObject({ diagnostics: [], exitCode: 0, stdout: `${printed}\n` });
});

test.for(ADVISED)("%j draws one hint, and no fix", ([source, hint]) => {
  const found = check(source).map((diagnostic) => [diagnostic.hint, diagnostic.fix]);
  expect(found).toEqual([[expect.stringContaining(hint), undefined]]);
});

test.for(TRANSLATED)("all fixes together make CY of %j", ([source, printed]) => {
  const { text, left } = fixAll(source, check);
  expect(left).toEqual([]);
  expect(run(text)).toMatchObject({ exitCode: 0, stdout: `${printed}\n` });
});

test.for(
  Object.values(MISTAKES)
    .flatMap((pairs) => pairs.map(([wrong]) => wrong))
    .filter((wrong) => check(wrong)[0].fix),
)("the fix of %j leaves a program that runs", (wrong) => {
  const { text } = applyFixes(wrong, check(wrong));
  expect(run(text, { args: ["1"] })).toMatchObject({ diagnostics: [], exitCode: 0 });
});

test.for([
  ["a bad token", "= x 1.5 ;; + x 1", ["unknown-token"]],
  ["a bad token, to the next statement", "= x 1.5 ; x ;; totl", ["unknown-token", "unset-name"]],
  ["an open block", "= f {\n\t;; 1\n; 5", ["open-block", "wrong-kind"]],
  ["an open list", "= xs ( 1 2\n= n 1\n; n", ["unclosed-bracket", "wrong-kind"]],
  ["a line of another language", "x = 1\n; x", ["bad-target", "wrong-kind"]],
])("the checks go on past %s, and blame nothing on it", ([, source, codes]) => {
  expect(check(source).map(({ code }) => code)).toEqual(codes);
});

test("any mix of CY and other languages has diagnostics in its text, and fixes that apply", () => {
  const words =
    '= x f( ) ( [ ] { } {: , ; : ? ~ + 1 "a" if else for in def print xs.push // # => . \n \n\t'.split(" ");
  const source = fc.array(fc.tuple(fc.constantFrom(...words), fc.constantFrom(" ", " ", "")), {
    maxLength: 14,
    size: "max",
  });
  const isSound = fc.property(source, (parts) => {
    const text = parts.flat().join("");
    const lines = text.split("\n");
    for (const { span, fix, hint } of check(text)) {
      expect(hint).not.toMatch(/undefined/);
      for (const { start, end } of [span, ...(fix?.edits ?? [])]) {
        for (const { line, column } of [start, end])
          expect(column - 1).toBeLessThanOrEqual(lines[line - 1].length);
      }
    }
  });
  fc.assert(isSound, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
});
