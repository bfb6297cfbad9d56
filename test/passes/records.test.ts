import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

const TWO = "= all ( [ a 1 ] [ b 2 ] ) ~ all { ? =. _.a { = _.c 3 } . }";

test("records that meet are made with the same keys in the same order", () => {
  const code = optimised(`${TWO} ~ all { ;; _.c }`, "NOVALUE\n3\n");
  expect(code).toContain("{ a: 1, c: undefined, b: undefined }");
  expect(code).toContain("{ a: undefined, c: undefined, b: 2 }");
});

test.each([
  [";; all", "( [ a 1 ] [ b 2 c 3 ] )"],
  ["~ all { ;; $ _ }", "1\n2"],
  ["~ all { ~ _ { ; _ } }", "a\nb\nc"],
  ["~ all { ;; ( _.b $ _ ) }", "( NOVALUE 1 )\n( 2 2 )"],
  ["~ all { = r _ = r.b r.b } ;; all", "( [ a 1 b NOVALUE ] [ b 2 c 3 ] )"],
  ["~ all { = r _ ~ -1 { =^ r.b _ } ;; r.b }", "1\n2"],
  ["~ all { : { ;; ( b $ __ ) } _ }", "( NOVALUE 1 )\n( 2 2 )"],
  ['~ all { = k + "" "b" ;; ( _..k ) }', "( NOVALUE )\n( 2 )"],
])("a key that a record has yet to get is missing to %s", (use, shown) => {
  expect(optimised(`${TWO} ${use}`, `${shown}\n`)).toContain("b: null");
});

test.each([
  [";; all", "( [ a 1 ] [ b 2 c 3 ] )"],
  ["~ all { ;; ( _.c =. _.b $ _ ) }", "( NOVALUE TRUE 1 )\n( 3 FALSE 2 )"],
  ['= w + "" "all.0.b" ;; ( ` w )', "( NOVALUE )"],
  ["~ all { : { ;; ( b c ) } _ }", "( NOVALUE NOVALUE )\n( 2 3 )"],
])("also once it has leaked: %s", (use, shown) => {
  expect(optimised(`${TWO} = w + "" "1" \` w ${use}`, `${shown}\n`)).toContain("b: null");
});

test("and cannot be removed", () => {
  optimised(`${TWO} - all.0 "b"`, "", { fails: /no key "b"/ });
});

test("entries are evaluated in their own order, whatever their shape's", () => {
  const source = `= say { ;; n := n } = all ( [ a 0 b 0 ] [ b : say [ n 1 ] a : say [ n 2 ] ] )
    ~ all { = _.c + _.a _.b }`;
  expect(optimised(source, "1\n2\n")).toMatch(/\{ a: \w+\S*, b: \w+\S*, c: undefined \}/);
});

test("a few shapes that never change are left as they are written", () => {
  expect(optimised("~ ( [ a 1 ] [ a 2 b 3 ] ) { ;; _.a }", "1\n2\n")).toContain("{ a: 1 }");
});

test("a key that a number may spell is never vacant", () => {
  const source = '= o [ a 1 ] ~ ( o [ "-1" 2 ] ) { = _.b 1 ;; _.a } = i - 2 %~ Args.1 = k %% "\\(i)" ;; o..k';
  optimised(source, "1\nNOVALUE\nNOVALUE\n", { args: ["3"] });
});

test("a record keeps its shape when it loses a key", () => {
  const source = '= r [ a 1 b . ] - r "a" - r "b" ;; ( r.a =. r.a r ) = r.a 2 ;; r - r "b"';
  const code = optimised(source, "( NOVALUE TRUE [ ] )\n[ a 2 ]\n", { fails: /there is no key "b"/ });
  expect(code).toContain('vacateKey(r, "a")');
  expect(code).toContain("r.a == null");
});

test("unless it is counted", () => {
  expect(optimised('= r [ a 1 b 2 ] - r "a" ;; $ r', "1\n")).toContain('removeKey(r, "a")');
});

test.each([
  ["* 2 r.a", /`r.a` is NOVALUE$/m],
  ["; r.a", /`r.a` is NOVALUE$/m],
  ["= r.a.b 1", /`r.a` is NOVALUE$/m],
])("a key that it has lost is NOVALUE in an error: %s", (use, fails) => {
  optimised(`= r [ a ? > $ Args 5 {: 1 } {: ? > $ Args 6 {: "x" } {: [] } } ] - r "a" ${use}`, "", { fails });
});
