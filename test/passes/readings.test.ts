// A `?`, `~` or eval whose arity depends on a value has all its readings compiled.
import { expect, test } from "vitest";
import { times } from "../dependable/shapes.js";
import { optimised } from "../support/passes.js";

const SELECT = "{ _+ {: 7 } }";
const both = (body, extra = "") => `= f { ${body} } : f [ c _+ ${extra} ] : f [ c ${SELECT} ${extra} ]`;
const LOUD = 'get { ; "get" := c } say { ; "say" := 5 }';

test.each([
  ["in a list", both(";; ( ? c {: 1 } {: 2 } 3 )"), "( 1 3 )\n( 7 $CBLOCK $CBLOCK 3 )\n"],
  ["twice in a list", both(";; $ ( ? c {: 1 } . ? c {: 1 } . )"), "2\n6\n"],
  ["as a left operand", both(";; .| ? c {: 1 } . 3"), "1\n7\n"],
  [
    "after effects, which happen once and in order",
    both(";; .| : say __ .| ? : get __ {: 1 } . : say __", LOUD),
    "say\nget\nsay\n5\nsay\nget\n5\nsay\n",
  ],
  ["with branches that are computed", both(";; ? c : mk __ .", 'mk { ; "mk" := {: 1 } }'), "mk\n1\n7\nmk\n"],
  [
    "as the condition of a pair",
    "= c _- ~ 2 { ;; ? { ? c {: _- } {: _- } . _+ {: 2 } } = c { _+ {: _+ } } }",
    "2\nFALSE\n",
  ],
  ["in a short block", `= f {: .| ? c {: 1 } . 3 } ;; : f [ c _+ ] ;; : f [ c ${SELECT} ]`, "1\n7\n"],
  [
    "where one reading takes the next statement",
    '= f { ~ c := { ; "body" } ; "end" } ;; : f [ c { := 1 } ] ;; : f [ c 2 ]',
    "$CBLOCK\nbody\nbody\nend\nNOVALUE\n",
  ],
  [
    "in a store, which finds its map first",
    both("= r [] = old r = r.k .| ? : get __ {: 1 } . 3 ;; ( old r )", "get { = r [] := c }"),
    "( [ k 1 ] [ ] )\n( [ k 7 ] [ ] )\n",
  ],
  [
    "in a store, which stays in its namespace",
    both("= old __ = x .| ? : go __ {: 1 } . 3 ;; ( old.x x )", "go { !! [ c c old old ] := c }"),
    "( 1 NOVALUE )\n( 7 NOVALUE )\n",
  ],
  ["in a swap", both("= n 2 =^ n .| ? c {: _ } . 3 ;; n"), "2\n7\n"],
  [
    "as an eval of known words that differ in arity",
    '= x 9 ~ ( "+" "x" "-." "4" ) { ;; ( ` _ 2 3 ) }',
    "( 5 )\n( 9 2 3 )\n( 2 3 )\n( 4 2 3 )\n",
  ],
])("%s", (_, source, stdout) => {
  expect(optimised(source, stdout)).not.toContain("interpret");
});

test("a map of many such values has few readings, as all others fail at once", () => {
  const source = both(`;; $ [ ${times(12, (i) => `k${i} ? c {: 1 } {: 2 }`)} ]`);
  expect(optimised(source, "12\n", { fails: /a map needs a string as its key/ })).not.toContain("interpret");
});

test("past a bound the unlikely readings are left to the interpreter", () => {
  const code = optimised(both(`;; $ ( ${times(30, () => "? c {: 1 } {: 2 }")} )`), "30\n90\n");
  expect(code).toContain("interpret");
  expect(code.length).toBeLessThan(10_000);
});

test("a reading that fails in a call's map leaves the callee its parameters", () => {
  const source = both(";; : half [ n ? c {: 4 } {: 6 } ]", "half {: / n 2 }");
  expect(optimised(source, "2\n", { fails: /a map needs a string as its key/ })).toMatch(/half\b.*\(n\)/);
});
