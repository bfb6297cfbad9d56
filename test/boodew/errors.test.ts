import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.js";
import { runHere } from "./embedded.js";

describe("at run time", () => {
  test("the report has the statement and the chain of calls", () => {
    const source = "var half [echo [@@x]; / (^ ($ 0)) 2]\nvar each [loop i 2 [($ half) two]]\n($ each)";
    expect(runHere(source).stderr).toMatchInlineSnapshot(`
      "prog.bdw:1:29: \`two\` is not a number
       1 | var half [echo [@@x]; / (^ ($ 0)) 2]
         |                             ^^^
        in half (prog.bdw:1:29)
        in each (prog.bdw:2:21)
        in the top level (prog.bdw:3:1)
      "
    `);
  });

  test.each([
    ["echo ($ (.. row 12))", "1:7: unknown identifier `row12`"],
    ["$ 0", "1:1: unknown identifier `0`: no running call was given that argument"],
    ["+ [] 1", "1:1: `[]` is not a number"],
    ["+ 1e-310 1", "1:1: `1e-310` is out of range"],
    ["? true", "1:1: argument is missing"],
    ["var f [echo a\n continue]\n($ f)", "2:2: `continue` has no loop to act on"],
    ["var f [echo a\n return 1]\nloop i 1 [($ f)]", "2:2: `return` has no `do` to leave"],
    ["var x a\n+ (\n$ x) 1", "2:1: `a` is not a number"],
    ["+ 1 (\n$ x)", "2:1: unknown identifier `x`"],
    ["var n x\n\ndo [+ @($ n) 1]", "3:1: `x` is not a number"],
    ["var a [$ x]\nvar b [$ x]\n? false [($ a)]\n($ b)", "4:1: unknown identifier `x`"],
    ["var s x\nwhile true [var s (.. ($ s) ($ s))]", "2:"],
  ])("%j", (source, report) => {
    const { stderr, status } = runHere(source);
    expect(stderr).toMatch(new RegExp(`^prog.bdw:${report}`.replace(/[[\]]/g, "\\$&")));
    expect(status).toBe(1);
  });
});

describe("warnings", () => {
  const diagnosticsOf = (source) => compile(source, { lang: "boodew" }).diagnostics;

  test.each([
    ["var f [^ 1]; f 1", "idle-command", "write `($ f)`"],
    ["#glued words", "idle-command", "`#` and a space"],
    ["\x1b[32mecho hi\x1b[0m", "coloured-command", "copied from a terminal"],
    ["ecko hi", "idle-command", "did you mean `echo`?"],
    ["echo\u00a0hi", "idle-command", "a no-break space"],
    ["echo (^ [:)])", "missing-bracket", "even inside a block"],
  ])("%j", (source, code, hint) => {
    expect(diagnosticsOf(source)).toMatchObject([
      { code, severity: "warning", hint: expect.stringContaining(hint) },
    ]);
  });

  test.each([
    "? true yes no",
    "echo (word)",
    "var s [two words (]",
    "# [f 1]",
    "var s [echo a; b c]; do (^ 1)",
  ])("%j draws none", (source) => expect(diagnosticsOf(source)).toEqual([]));
});
