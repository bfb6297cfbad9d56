import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("names become locals, and a call's map its parameters", () => {
  const code = optimised("= area { := * w h } = w 3 ;; : area [ w w h 4 ]", "12\n");
  expect(code).toContain("const w = 3;");
  expect(code).toContain("(w, h) =>");
  expect(code).toContain("area(w, 4)");
  expect(code).not.toContain("__");
});

test("a key that a call leaves out is NOVALUE", () => {
  const code = optimised("= f { := .| b a } ;; ( : f [ a 1 ] : f [ b 2 a 3 ] )", "( 1 2 )\n");
  expect(code).toContain("f(1)");
  expect(code).toContain("f(3, 2)");
});

test("arguments are evaluated in source order, whatever the order of the parameters", () => {
  const code = optimised(
    '= say { ; s := s } = f { := + a b } : f [ a "" b "" ] ; : f [ b : say [ s "b" ] a : say [ s "a" ] ]',
    "b\na\nab\n",
  );
  expect(code).toContain('const operand = say("b");');
});

test("a block that is called with the namespace shares its caller's variables", () => {
  const code = optimised("= n 0 = bump { = n + n 1 } : bump __ : bump __ ;; n", "2\n");
  expect(code).toContain("let n = 0;");
  expect(code).toContain("bump();");
  expect(code).not.toContain("__");
});

test("only the names that are reached through an alias stay in the map", () => {
  const code = optimised("= shared 1 = own 2 = me __ = me.shared 5 ;; + shared own", "7\n");
  expect(code).toContain("__.shared = 1;");
  expect(code).toContain("const own = 2;");
});

test("a namespace that is shown keeps all its names", () => {
  const code = optimised("= f { = b 2 ;; __ } : f [ a 1 ] = c 3 ;; c", "[ a 1 b 2 ]\n3\n");
  expect(code).toContain("__.b = 2;");
  expect(code).toContain("const c = 3;");
});

test("blocks that meet at one call share their parameters", () => {
  const code = optimised("~ ( { := a } { := + a b } ) { ;; : _ [ a 1 b 2 ] }", "1\n3\n");
  expect(code).toContain("_(1, 2)");
  expect(code).not.toContain("__");
});

test("a swap can tell a missing key from one that holds NOVALUE", () => {
  const code = optimised("= f { ~ ( 7 ) { =^ x 1 ;; _ } } : f [] : f [ x . ]", "7\n", { fails: /cursor/ });
  expect(code).toContain('hasKey(__, "x")');
});

test("`!!` slows only the block that it is in", () => {
  const code = optimised(
    "= peek { !! m := x } = total 0 ~ 3 { = total + total : peek [ m [ x _ ] ] } ;; total",
    "3\n",
  );
  expect(code).toContain("let total = 0;");
  expect(code).toContain("__ = __.m;");
});

test("an unknown eval slows only the block that it is in", () => {
  const code = optimised(
    "= calc { := ` op 6 3 } = twice { := * n 2 } ;; : twice [ n 4 ] ;; : calc [ op Args.1 ]",
    "8\n2\n",
    { args: ["/"] },
  );
  expect(code).toContain("twice(4)");
  expect(code).toContain("binaryWord(");
});

test("one that outlasts its block uses the global namespace", () => {
  const code = optimised("= go { !! next } = next [ x 2 ] : go __ ;; x", "2\n");
  expect(code).toContain("enter(");
});
