import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("an eval of a few known strings is compiled", () => {
  const code = optimised('~ ( "+" "*" ) { ;; ` _ 3 4 }', "7\n12\n");
  expect(code).toContain('_ === "+" ? 3 + 4 : 3 * 4');
  expect(code).not.toContain("interpret");
});

test("an unknown one is guarded", () => {
  const code = optimised("~ (> Args 1 { ;; ( ` _ 3 4 ) }", "( 7 )\n( 3 4 )\n", { args: ["+", "-."] });
  expect(code).toContain("binaryWord(");
  expect(code).toContain("interpret(");
});

test("each unknown one in a statement runs its own command", () => {
  const source = ";; ( ` Args.1 5 ` Args.2 ` Args.3 2 5 4 )";
  const code = optimised(source, "( 11 )\n", { args: ["+", "-", "*"] });
  expect(code.match(/binaryWord\(/g)).toHaveLength(3);
});

test.each([
  ["a list of commands", '@ %/ "+ *" word'],
  ["comparisons", '| == word "+" == "*" word'],
  ["a denied comparison", '! & != word "+" != word "*"'],
])("a string that has been tested against %s is known", (_, isOperator) => {
  const source = `~ (> Args 1 { = word _ ? ${isOperator} { = a 3 ;; \` word a 4 } { ; word } }`;
  const code = optimised(source, "7\n-\n12\n", { args: ["+", "-", "*"] });
  expect(code).not.toMatch(/interpret|binaryWord/);
});

test("so is a tested cursor, and a name that has just been set", () => {
  const source = '~ (> Args 1 { ? == _ "*" { ;; ` _ 3 4 } . } = op "!" ;; ` op _+ = op "-" ;; ` op 3 4';
  expect(optimised(source, "12\nFALSE\n-1\n", { args: ["*"] })).not.toMatch(/interpret|binaryWord/);
});

test.each([
  ["an assignment", "= word Args.2"],
  ["a branch", "? == 3 $ Args { = word Args.2 } ."],
  ["an alias", "= here __ = here.word Args.2"],
  ["a callee", ": { = word Args.2 } __"],
  ["another namespace", '= word .| !! [ word Args.2 ] "+"'],
])("it is no longer known after %s", (_, change) => {
  optimised(`= word Args.1 ? == word "+" { ${change} ;; \` word 3 4 } .`, "12\n", { args: ["+", "*"] });
});

test("nor in a later pass of a loop", () => {
  optimised('= word "+" ~ 2 { ;; ` word 3 4 = word Args.1 }', "7\n12\n", { args: ["*"] });
});

/** The arities that the guards of a program look for, in order. */
function guessed(code) {
  const found = code.matchAll(/(valueWord|unaryWord|binaryWord)\b/g);
  return Array.from(found, ([, name]) => ["valueWord", "unaryWord", "binaryWord"].indexOf(name));
}

test.each([
  ["= r ` o ` a ` b\n? == r 7 { ;; r } .", [2, 0, 0]],
  ["= r + ` a ` b ;; r", [0, 0]],
  [";; + ` a 4", [0]],
  [";; + ` u 3 4", [1]],
  [";; + ` o 1 2 ` o 2 2", [2, 2]],
  ["= r ` a ? _+ { ;; + r 4 } .", [0]],
  ["= r 3 =^ r ` o _ 4 ;; r", [2]],
  ['= i 1 = x1 7 ;; ` %% "x\\(i)\\(none)"', [0]],
  ["= m [ p ` a q ` o 1 3 ] ;; + m.p m.q", [0, 2]],
  ["= l ( ` a ` b ) ;; + l.0 l.1", [0, 0]],
])("the evals in %j are guessed to take %j operands", (body, arities) => {
  const source = `= x 3 = o Args.1 = a Args.2 = b Args.3 = u Args.4 = none Args.5 ${body}`;
  expect(guessed(optimised(source, "7\n", { args: ["+", "x", "4", "-.", ""] }))).toEqual(arities);
});

test("a word without operands may be a path, the cursor, a string or a constant", () => {
  const args = ["m.k", "_", "'text", "_+", "()", "m..key", "__"];
  const source = '= m [ k 1 ] = key "k" ~ (> Args 1 { ;; =. ` _ } ~ (<> Args 1 7 { ;; ` _ }';
  optimised(source, `${"FALSE\n".repeat(7)}1\n"_"\n"text"\nTRUE\n( )\n1\n`, { args });
});

test("a name that a command removes after the guard has read it is missed", () => {
  optimised('= w Args.1 ;; ( - __ "w" ` w 1 2 )', "", { args: ["+"], fails: /needs a string/ });
});

test("an operator does the same whatever its operands are, and a name may be one that objects inherit", () => {
  const ops = ["==", "!=", "<", "<=", ">", ">=", "+"];
  const source = '~ (> Args 2 { ;; ( ` _ 1 2 ` Args.1 ) ;; ` _ "b" "b" } ;; ` Args.8 9223372036854775807 1';
  const results = [
    "FALSE TRUE",
    "TRUE FALSE",
    "TRUE FALSE",
    "TRUE TRUE",
    "FALSE FALSE",
    "FALSE TRUE",
    '3 "bb"',
  ];
  const lines = results.map((pair) => pair.replace(/(.*) (.*)/, "( $1 NOVALUE )\n$2\n"));
  optimised(source, `${lines.join("")}-9223372036854775808\n`, { args: ["constructor", ...ops] });
});

test("a site keeps up with words that come in any order, and with more than it remembers", () => {
  const source = '= sum 0 ~ 5000 { = n % * _ _ 1999 = w + Args.1 %% "\\(n)" = sum + sum ` w } ;; sum';
  const sum = Array.from({ length: 5000 }, (_, n) => (n * n) % 1999).reduce((a, b) => a + b);
  optimised(source, `${-sum}\n`, { args: ["-"] });
});

test("a site reads any number of names, set or not", () => {
  const names = [..."abcdefgh"];
  const source = `${names.map((name, index) => `= ${name} ${index}`).join(" ")} ~ (> Args 1 { ;; \` _ }`;
  const args = ["z", ...names, "a", "y"];
  expect(optimised(source, "NOVALUE\n0\n1\n2\n3\n4\n5\n6\n7\n0\nNOVALUE\n", { args })).toContain("readWord(");
});
