import { expect, test } from "vitest";
import { check, run } from "../../src/index.js";
import { compileAndRun } from "../support/process.js";

const filename = "prog.isp";

// `^` marks the place of the error, and is no part of the program.
function marked(text) {
  const lines = text.slice(0, text.indexOf("^")).split("\n");
  return { source: text.replace("^", ""), line: lines.length, column: lines.at(-1).length + 1 };
}

test.for([
  ["PRINT ^'open", "ispish-open-string", "this string is never closed"],
  ["{ PRINT\n^[1\n}", "ispish-open-bracket", "this `[` is never closed"],
  ["REM ^[ # ]", "ispish-open-bracket", "this `[` is never closed"],
  ["PRINT [1 ^) ]", "ispish-stray-bracket", "this `)` closes nothing"],
  ["PRINT ^1.2.3", "ispish-bad-number", "`1.2.3` is not a number"],
  ["PRINT 1 ^-.", "ispish-bad-number", "`-.` is not a number"],
  ["IF A ^= 1 2", "ispish-bad-operator", "`=` is not an operator"],
  ["{ ^PRINT\n}", "ispish-missing-form", "`PRINT` lacks a value"],
  ["^IF 1\nELSE 2", "ispish-missing-form", "`IF` lacks a form to run"],
  ["IF 1 2\n^ELSE", "ispish-missing-form", "`ELSE` lacks a form to run"],
  ["1\n^+\n", "ispish-missing-form", "`+` lacks its right operand"],
  ["^MAP [1] X", "ispish-missing-form", "`MAP` lacks a block"],
  ["LET\n^:NAME 1", "ispish-unexpected-token", "Expected a WORD; got VARIABLE."],
  ["TO F [A ^1] A", "ispish-unexpected-token", "Expected a WORD; got NUMBER."],
  ["WHEN ^{ 1 }", "ispish-unexpected-token", "Expected a LIST; got BLOCK."],
  ["1 + ^SIZE []", "ispish-unexpected-token", "Expected a value; got SIZE."],
  ["PRINT ^- A", "ispish-stray-operator", "`-` has no operand on its left"],
  ["MAP [1] X { X } ^. 0", "ispish-stray-operator", "`.` has no operand on its left"],
  ["IF 1 2 3 ^ELSE 4", "ispish-stray-else", "this `ELSE` belongs to no `IF`"],
  ["PRINT ^()", "ispish-empty-tuple", "these parentheses hold nothing"],
  ["TO ^rpt [] 1", "ispish-standard-word", "Cannot overwrite native word implementation."],
  ["^\x1b[32mPRINT\x1b[0m 1", "ispish-colour-code", "this is a colour code of a terminal"],
])("%j is rejected", ([text, code, message]) => {
  const { source, ...start } = marked(text);
  expect(check(source, { filename })).toMatchObject([{ code, message, severity: "error", span: { start } }]);
});

test.for([
  ["{ LET a 1 } ^:a", "Can't find A"],
  ["LET [A] [] ^A", "A holds nothing; only `:A` may read that"],
  ["REPEAT 2 [ ^TO f [] 1 ]", "Can't redefine word F."],
  ["TO F [A B] 1 (^f 1)", "F needs 2 arguments, but gets 1"],
  ["TO F [] {} 1 +\n2 ^*\nF", "`*` needs a number or a string, but `F` gives nothing"],
  ["[1] . 0 ^. 0", "`.` needs a list, but `[1] . 0` gives a number"],
  ["IF 0 1 ELSE ^if [] 2", "`IF` needs a number, but `[]` gives a list"],
  ['^WHEN [\n"a" 1]', '`WHEN` needs a number, but `"a"` gives a string'],
  ["^SIZE [[[] . 0]]", "`SIZE` needs values, but `[[[] . 0]]` has an item that is nothing"],
  ["^SUM [[1]]", "`SUM` cannot add the list inside `[[1]]`"],
  ["^LET [A] { [1] }", "`LET` can take only a list apart, and it does not run a block"],
])("%j fails when it runs", ([text, message]) => {
  const { source, line, column } = marked(text);
  expect(run(source, { filename }).stderr.split("\n")[0]).toBe(`${filename}:${line}:${column}: ${message}`);
});

test("an error shows its line and the words that led to it", async () => {
  const source = 'TO EACH [ITEMS DO] { MAP ITEMS IT { DO } }\nEACH [[1] "two"] {\n  PRINT SIZE IT\n}\n';
  const { status, stdout, stderr } = await compileAndRun(source, { filename });
  expect({ status, stdout }).toEqual({ status: 1, stdout: "1\n" });
  expect(stderr).toMatchInlineSnapshot(`
    "prog.isp:3:9: \`SIZE\` needs a list, but \`IT\` gives a string
     3 |   PRINT SIZE IT
       |         ^^^^
      in DO (prog.isp:3:9)
      in EACH (prog.isp:1:37)
      in the top level (prog.isp:2:1)
    "
  `);
});

test.for([
  ["LET TOTAL 1 PRINT TOTLA + TOTLA", "did you mean `TOTAL`?"],
  ["PRNIT 1", "did you mean `PRINT`?"],
  ["PRINT \u201chello\u201d", "a curly quote"],
])("%j draws one warning", ([source, hint]) => {
  expect(check(source, { filename })).toMatchObject([
    { code: "ispish-unknown-name", severity: "warning", hint: expect.stringContaining(hint) },
  ]);
});

test("names that never run draw no warning", () => {
  expect(check("REM nope PRINTCODE [nope] REM { 1 = nope }", { filename })).toEqual([]);
});

test("a binary file, and UTF-16 with no mark, are refused as such", () => {
  expect(check(Buffer.from("\x7fELF\x02\0\0", "latin1"), { filename })).toMatchObject([
    { code: "binary-file" },
  ]);
  expect(check(Buffer.from("PRINT 1", "utf16le"), { filename })).toMatchObject([{ code: "unmarked-utf16" }]);
});
