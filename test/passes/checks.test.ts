import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a proven kind needs no check", () => {
  const code = optimised('= s "a" ; + s "b" ;; $ s', "ab\n1\n");
  expect(code).toContain('println(s + "b");');
  expect(code).toContain("s.length");
  expect(code).not.toContain("asString");
});

test("a value that has passed a check is not checked again", () => {
  const code = optimised("= s Args.1 ; s ; s", "x\nx\n", { args: ["x"] });
  expect(code).toContain("println(asString(s));\n  println(s);");
});

test("an unused operation that fails is kept", () => {
  const code = optimised("/ 1 0", "", { fails: /division by zero/ });
  expect(code).toContain("div(1, 0);");
});

test("a check does not hold back a later operand's effect", () => {
  const code = optimised('= l .| -( ( 5 () ) 0 +) l ; "printed"', "printed\n", { fails: /needs a list/ });
  expect(code).toContain("pushTail(");
});

test("`&` skips its second operand only if nobody can tell", () => {
  const code = optimised(
    '= t { ; "ran" := _+ } ~ 1 { ;; & > _ 1 < _ 3 ;; & > _ 1 : t [] }',
    "FALSE\nran\nFALSE\n",
  );
  expect(code).toContain("_ > 1 && _ < 3");
  expect(code).toContain("both(_ > 1, t())");
});
