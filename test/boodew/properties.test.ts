import { parse } from "acorn";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BUILTINS } from "../../runtime/boodew/builtins.js";
import { compile } from "../../src/index.js";
import { SIGNATURES } from "../../src/languages/boodew/parse/signatures.js";
import { readCases } from "../support/cases.js";
import { runHere } from "./embedded.js";
import { runByTheBook } from "./reference.js";

const RUNS = { seed: 8, numRuns: 200 };
const NAMES = [...BUILTINS.keys()];

const oneOf = (...items) => fc.constantFrom(...items);
const spelled = (strings, ...parts) => fc.tuple(...parts).map((texts) => String.raw(strings, ...texts));

const soup = fc
  .array(oneOf(...NAMES, ..."()[]@;\n   ", "@(", "x", "0", "2", "é", "`${", "echo ", "($ x)", "var x "), {
    maxLength: 40,
    size: "max",
  })
  .map((tokens) => tokens.join(""));

/** Programs that mostly run to their end. With `makesCode`, they also run text that they have built. */
function programs(makesCode) {
  const name = oneOf("x", "y", "0", "a1", "(.. a 1)", "[a@(int ($ i))]", "(.. a ($ i))", "i");
  const odd = oneOf("[]", "[ ]", "[1 2]", "[a;b]", "[@]]", "[@[]", "[@@x]", "[($ f)]", "false", "+", "break");
  const { text } = fc.letrec((tie) => {
    const depth = { maxDepth: 4, depthIdentifier: "program", depthSize: "small" };
    const [value, statement] = [tie("value"), tie("statement")];
    const block = spelled`[${tie("text")}]`;
    const made = fc.oneof(
      spelled`[echo @(^ ${value}); ${statement}]`,
      spelled`[${statement}; ^ [@(^ ${fc.oneof(odd, value)})]]`,
      spelled`[? ${value} [@(^ ${fc.oneof(odd, block)})] [^ x@($ x)]]`,
      spelled`[@(^ ${fc.oneof(odd, block)}) 1 2]`,
      spelled`[($ h); echo @($ i)]`,
      spelled`(^ ${block})`,
      spelled`(.. (.. ${block} [; echo ]) ${fc.oneof(odd, value)})`,
      spelled`(.. (.. [? true @[] ${fc.oneof(odd, block, oneOf("($ h)"))}) [@]])`,
      oneOf("($ h)", "($ 1)"),
    );
    const body = makesCode ? fc.oneof(block, made) : block;
    const callee = makesCode ? fc.oneof(oneOf("($ f)", "($ g)"), body) : oneOf("($ f)", "($ g)", "[^ ($ 0)]");
    return {
      value: fc.oneof(
        depth,
        oneOf("0", "1", "2", "-1.5", "($ x)", "($ i)", "($ 0)"),
        spelled`($ ${name})`,
        spelled`(${tie("text")})`,
        spelled`[1@(${statement})]`,
      ),
      statement: fc.oneof(
        depth,
        oneOf("echo ($ x)", "echo ($ i)", "^ 1", "echo ($ 0)", "($ g)"),
        spelled`echo ${value}`,
        spelled`${oneOf("+", "-", "*", "/", "<", "==", "..", "int", "^", "#", "word")} ${value} ${value}`,
        spelled`var ${name} ${fc.oneof(value, spelled`(int ${value})`)}`,
        spelled`var ${oneOf("f", "g", "h")} ${body}`,
        spelled`? (< ${value} ${value}) ${body} ${fc.oneof(oneOf(""), body)}`,
        spelled`? (< ($ i) 1) ${fc.oneof(oneOf("break", "continue"), spelled`[return ${value}]`)}`,
        spelled`loop ${name} ${oneOf("2", "3", "($ y)")} ${body}`,
        spelled`while [${statement}; < (var y (+ ($ y) 1)) 6] ${body}`,
        spelled`do ${body}`,
        spelled`${callee} ${value} ${fc.oneof(value, block)}`,
      ),
      text: fc.array(statement, { minLength: 1, maxLength: 3 }).map((all) => all.join(";")),
    };
  });
  const setup = "var x 1; var y 2; var i 0; var 0 3; var 1 4; var a0 5; var a1 6; var a2 7; var h 8";
  return spelled`${oneOf(setup)}; var g [^ 9]; var f [${text}]
    echo (do [loop i 3 [echo (${text}); ($ f) 1 2; ${text}]]); echo [@($ x) @($ y) @($ i) @($ 0) @($ a1)]`;
}

function expectAgreement(source) {
  const wanted = runByTheBook(Buffer.from(source).toString("latin1"));
  fc.pre(wanted !== undefined);
  for (const interpret of [false, true]) {
    const { stdout, status, stderr } = runHere(source, { interpret });
    expect({ stdout, status }, `interpret: ${interpret}, ${stderr}`).toEqual(wanted);
    expect(stderr).not.toContain("internal error");
  }
}

function expectCodeOrError(source) {
  const { code, diagnostics } = compile(source, { lang: "boodew" });
  if (code === undefined) expect(diagnostics.map(({ severity }) => severity)).toContain("error");
  else {
    expect(code).not.toMatch(/[^\0-\x7f]/);
    parse(code, { ecmaVersion: 2023 });
  }
}

test("the compiler and the fallback know the same builtins", () => {
  expect(Object.keys(SIGNATURES).sort()).toEqual(NAMES.toSorted());
});

test("any bytes give JavaScript or an error", () => {
  fc.assert(fc.property(fc.uint8Array({ maxLength: 60 }), expectCodeOrError), RUNS);
});

test("any tokens give JavaScript or an error", () => {
  fc.assert(fc.property(soup, expectCodeOrError), RUNS);
});

test.each([
  ["any tokens", soup],
  ["programs of literal code", programs(false)],
  ["programs that make code", programs(true)],
])("compiled code, the fallback and the reference agree on %s", (_, sources) => {
  fc.assert(fc.property(sources, expectAgreement), RUNS);
});

test("a block with holes runs as its text does, whatever fills the holes", () => {
  const piece = fc
    .array(oneOf("echo ", "^ ", " ", ";", "@[", "@]", "(", ")", "@@", "x", "1", "do ", "($ c)"), {
      maxLength: 4,
    })
    .map((tokens) => tokens.join(""));
  const source = spelled`var a [${piece}]; var b [${piece}@($ a)${piece}]
    var c [${piece}@($ a)${piece}@($ b)${piece}]; echo (do ($ c))`;
  fc.assert(fc.property(source, expectAgreement), RUNS);
});

test("the fallback alone passes the cases", () => {
  for (const { name, source, stdout, fails } of readCases("boodew")) {
    // In this process there is no deep stack.
    if (name.includes("2000 calls deep")) continue;
    const result = runHere(source, { interpret: true });
    expect([result.stdout, result.status], name).toEqual([
      stdout.toString("latin1"),
      fails === undefined ? 0 : 1,
    ]);
  }
});
