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
  expect(code).toContain("Boolean(_ > 1 & t())");
});

test("`.|` is `??` even if its second operand must be checked", () => {
  const source = "= m [ a 1 ] = n .. ( m ) %~ Args.1 ;; .| m.a .| n.a 0";
  expect(optimised(source, "1\n", { args: ["0"] })).not.toContain("orElse");
  optimised(source, "", { args: ["1"], fails: /`n` is NOVALUE/ });
});

test("a check of a name or a path is not made twice", () => {
  const code = optimised("= o [ fill { = p.a 1 = p.b 2 = p.c 3 } ] = o.p [] : o.fill o ;; o.p.c", "3\n");
  expect(code.match(/presentTarget\(__\.p\)/g)).toHaveLength(1);
});

test.each([
  ["a store under the same key", "= alias.p 1"],
  ["a store under a key that is not known", "= k Args.1 = alias..k 1"],
  ["a removal", '- alias "p"'],
  ["a call", ": { = p 1 } alias"],
  ["a loop", "~ 2 { ? == _ 1 { ;; $ o.p } . = alias.p 1 }"],
  ["an eval", '` + "" "-" alias "p"'],
  ["entering the map", "= home __ = o.home home !! o = p 1 !! home"],
])("but it is after %s", (_what, change) => {
  optimised(`= o [ p () ] = alias o +) o.p 1 ${change} +) o.p 2`, "", { args: ["p"], fails: /needs a list/ });
});

test("a long path is checked once", () => {
  const source = "= t ( ( ( ( 1 ) ) ) ) ;; t.0.0.0.0 ;; t.0.1.0.0";
  expect(optimised(source, "1\n", { fails: /^prog.cy:1:39: / })).toContain("reached(t[0]?.[1]?.[0])");
});

test("a format is not wrapped in or added to another", () => {
  const code = optimised('= x .. ( 1 ) %~ Args.1 ; %% "\\(x)" ; + "x: " %% "\\(x)!"', "1\nx: 1!\n", {
    args: ["0"],
  });
  expect(code).toContain("println(toText(x))");
  expect(code).toContain("println(`x: $");
});
