import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { reportOf } from "./support.js";

test.for([
  ["unknown-token", ";; * 2 1.5", ";; * 2 15"],
  ["glued-bracket", ";; ( 1 2)", ';; ( 1 "2")'],
  ["classic-token", "= f { } ;; -> f []", "= f { } ;; : f []"],
  ["current-token", ";; 1", "`` 1", "cy-classic"],
  ["open-string", "; \"a\n; 'b'", "; \"a\n; 'b'\""],
  ["open-comment", '# greet\n; "a"', '# greet #\n; "a"'],
  ["open-block", "~ 3 { ;; _", "~ 3 { ;; _ }"],
  ["stray-brace", ";; 1 }", ';; "}"'],
  ["lookalike-character", ";; \u22121", ';; "\u22121"'],
])("%s", ([code, wrong, right, lang]) => {
  expect(check(wrong, { lang })).toMatchObject([{ code, severity: "error" }]);
  expect(reportOf(wrong, { lang })).toMatchSnapshot();
  expect(reportOf(right, { lang })).toBe("");
});

test.for([
  ["{:=", "`{ :=`"],
  ["{:n}", "`{: n }`"],
  ["f[a", "`f [ a`"],
  ["((1", "`( ( 1`"],
  ["l[0]", "`l.0`"],
  ["l[i]", "`l..i`"],
  [";;x", "`;; x`"],
  ["n+1", "before its operands"],
  [';"a"', "a space before it"],
  ["09", "octal"],
  ["//", "between two `#`"],
])("the hint for %s has %s", ([word, hint]) => {
  expect(check(word)[0].hint).toContain(hint);
});

test("line comments draw one error, and their words none", () => {
  expect(reportOf('# one\n; "a"\n# two, three\n')).toMatchSnapshot();
});

test("all lexical errors of a file are reported, in order", () => {
  const found = check("= a 1.5\n}\n;; 0X1F $$\n;; -> f []\n{ ; \u201cb\n");
  expect(found.map(({ code, span }) => `${span.start.line}:${span.start.column} ${code}`)).toEqual([
    "1:5 unknown-token",
    "2:1 stray-brace",
    "3:4 unknown-token",
    "3:9 unknown-token",
    "4:4 classic-token",
    "5:1 open-block",
    "5:5 lookalike-character",
  ]);
});

describe("carets line up", () => {
  test.for([
    ["tabs", "\t;;\t", "\t  \t"],
    ["wide characters", '; "\u65e5\u672c" ', " ".repeat(9)],
    ["an emoji", '; "\u{1f600}" ', " ".repeat(7)],
    ["a combining accent", '; "e\u0301" ', " ".repeat(6)],
  ])("under %s", ([, before, blanks]) => {
    const [, line, carets] = reportOf(`${before}1.5`).split("\n");
    expect([line, carets]).toEqual([` 1 | ${before}1.5`, `   | ${blanks}^^^`]);
  });

  test("under a wide token", () => {
    expect(reportOf(";; \u65e5\u672c").split("\n")[2]).toBe("   |    ^^^^");
  });
});
