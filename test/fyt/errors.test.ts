import { expect, test } from "vitest";
import { check, formatDiagnostic, run } from "../../src/index.js";

const filename = "prog.fyt";

test.for([
  ["a = [ 1, 2 ];", "fyt-bad-token", 8, "separated by spaces"],
  ["\x1b[0m1;", "fyt-bad-token", 1, "colour codes"],
  ["%le 1 2;", "fyt-bad-token", 1, "%eq, %ne"],
  ["é = 1;", "fyt-bad-token", 1, "ASCII"],
  ["?put.\u201chi\u201d;", "lookalike-character", 6, "curly quote"],
  ["a =\u00a01;", "lookalike-character", 4, "no-break space"],
  ["\u2212 2 1;", "lookalike-character", 1, "dash"],
  ['?put."open;', "fyt-open-string", 6, "never closed"],
  [`?put.${"9".repeat(39)};`, "fyt-huge-number", 6, "32-bit"],
  ['"a" * 3;', "fyt-unexpected-token", 5, "before its operands"],
  ["m.k;", "fyt-unexpected-token", 2, "starts with `?`"],
  ["put(1);", "fyt-unexpected-token", 4, "`?f.a b`"],
  ["+ ?f.1 2;", "fyt-unexpected-token", 9, "in parentheses"],
  ["?f;", "fyt-unexpected-token", 3, "has a dot"],
  ["f = { 1;\n\n", "fyt-unexpected-token", 9, "the end of the file"],
  ["(a) = 1;", "fyt-unexpected-token", 5, "only a name or a map"],
  ["%in lib;", "fyt-unexpected-token", 5, "as a string"],
  ["f = %ex {};", "fyt-empty-block", 5, "{ 0; }"],
  ['%in "lib.fyt";', "fyt-missing-include", 5, "FYT_PATH"],
])("%j is rejected", ([source, code, column, words]) => {
  const diagnostics = check(source, { filename });
  expect(diagnostics).toMatchObject([{ code, span: { start: { line: 1, column } } }]);
  expect(formatDiagnostic(diagnostics[0])).toContain(words);
});

test.for([
  [
    "total = 1; ?put.totl;",
    "1:17: `totl` has no value here, in a caller or in the global frame; did you mean `total`?",
  ],
  ['- "a" [];', "1:1: `-` takes two numbers, but got a string and a map"],
  ["m = [ 1 ]; ?m.size;", "1:12: `m` has no key !size"],
  ["m = [ 1 ]; ?m.0 1;", "1:12: `m` is a map, which takes one key, not 2"],
  ["n = 1; ?n.(?put.1);", "1:8: `n` is a number; only a block, a builtin or a map can be called"],
  ["f = { [ a b ] = @; a; }; ?f.1;", "1:7: this needs argument 2, but the block was called with 1"],
  ["[ !k => a ] = [];", "1:1: the pattern needs the key !k, which the map lacks"],
  ['?(<"yes">if.{ 1; } { 2; }).;', "1:3: `if` needs a number as its context, but got a string"],
  ["?ord.!a;", "1:1: `ord` needs a string, but got a symbol"],
  ['"a\\tb";', "1:1: `\\t` is no escape; fyt has only \\n, \\r, \\e and \\\\"],
  ['* "abcd" 2000000000;', "1:1: this string is too long to hold"],
])("%j fails", ([source, message]) => {
  const { stdout, stderr, exitCode } = run(source, { filename });
  expect([stdout, stderr.split("\n")[0], exitCode]).toEqual(["", `prog.fyt:${message}`, 1]);
});

test("an error in an included file names that file, and the blocks on the way to it", () => {
  const files = { "lib.fyt": "Math = [\n  !half => { / (?@.0) 2; }\n];" };
  const source = '%in "lib.fyt";\nreport = { ??Math.half.[]; };\n?report.;';
  expect(run(source, { filename, files }).stderr).toBe(
    [
      "lib.fyt:2:14: `/` takes two numbers, or text and anything, but got a map and a number",
      " 2 |   !half => { / (?@.0) 2; }",
      "   |              ^",
      "  in !half (lib.fyt:2:14)",
      "  in report (prog.fyt:2:12)",
      "  in the top level (prog.fyt:3:1)\n",
    ].join("\n"),
  );
});

test.for([
  ["a cycle", { a: '%in "b";', b: '1;\n%in "a";' }, "fyt-cyclic-include", "b"],
  ["half a block", { a: "f = { 1;" }, "fyt-unexpected-token", "a"],
  ["a binary file", { a: "\x7fELF\0\0\0" }, "binary-file", "a"],
])("including %s is an error in the file that has it", ([, files, code, file]) => {
  expect(run('%in "a";', { filename, files }).diagnostics).toMatchObject([{ code, span: { file } }]);
});
