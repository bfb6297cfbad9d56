import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("an eval of a few known strings is compiled", () => {
  const code = optimised('~ ( "+" "*" ) { ;; ` _ 3 4 }', "7\n12\n");
  expect(code).toContain('_ === "+" ? 3 + 4 : 3 * 4');
  expect(code).not.toContain("interpret");
});

test("an unknown one is guarded", () => {
  const code = optimised("~ (> Args 1 { ;; ( ` _ 3 4 ) }", "( 7 )\n( 3 4 )\n", { args: ["+", "-."] });
  expect(code).toContain("binaryCommands.get(");
  expect(code).toContain("interpret(");
});

test("each unknown one in a statement runs its own command", () => {
  const source = ";; ( ` Args.1 5 ` Args.2 ` Args.3 2 5 4 )";
  const code = optimised(source, "( 11 )\n", { args: ["+", "-", "*"] });
  expect(code.match(/binaryCommands\.get\(/g)).toHaveLength(3);
});

test.each([
  ["a list of commands", '@ %/ "+ *" word'],
  ["comparisons", '| == word "+" == "*" word'],
  ["a denied comparison", '! & != word "+" != word "*"'],
])("a string that has been tested against %s is known", (_, isOperator) => {
  const source = `~ (> Args 1 { = word _ ? ${isOperator} { = a 3 ;; \` word a 4 } { ; word } }`;
  const code = optimised(source, "7\n-\n12\n", { args: ["+", "-", "*"] });
  expect(code).not.toMatch(/interpret|binaryCommands/);
});

test("so is a tested cursor, and a name that has just been set", () => {
  const source = '~ (> Args 1 { ? == _ "*" { ;; ` _ 3 4 } . } = op "!" ;; ` op _+ = op "-" ;; ` op 3 4';
  expect(optimised(source, "12\nFALSE\n-1\n", { args: ["*"] })).not.toMatch(/interpret|binaryCommands/);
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
