// The declarations, as TypeScript reads them.
import { expect, test } from "vitest";
import { compile } from "../../src/index.js";
import { NUMBERS } from "./support.js";
import { typeErrors } from "./typescript.js";

const declarationOf = (source, options = {}) => compile(source, { module: true, ...options }).declaration;

const LIBRARY = `${NUMBERS}
= rate 5
= primes ( 2 3 5 )
= config [ name "x" "two words" _+ ]
= scale {: * rate x }
= greet { = who .| name "you" := %% "hi \\(who)" }
= sign { ? < n 0 { = s -1 } { = s 1 } := s }
= point {: [ x % p.x 10 tags ( "a" ) ] }
= viaHelper {: : scale [ rate 2 x y ] }
= either {: ? flag {: $ v } {: - v 1 } }
= same {: v }
= all {: __ }
= out _>
= write { >> to "ln" text }
= class {: 1 }
= then {: 2 }
= default {: 3 }
`;

const CLIENT = `import three, * as lib from "./lib.cy";
import { type CyValue, gcd, keep } from "./lib.cy";
interface Item { price: number }
declare const items: Item[];

const divisor: number | bigint = gcd({ a: 36, b: 12n });
const replaced: CyValue = gcd({ a: 1, b: 2, gcd: () => "anything" });
const kept: CyValue[] = keep({ items: [1, 2, 3], test: ({ item }: { item: number }) => item > 1 });
keep({ items, test: ({ item }) => item !== undefined });
keep({ items: new Map([["k", null]]), test: gcd });
const data: [number, number[], { name: string; "two words": boolean }] = [lib.rate, lib.primes, lib.config];
lib.scale({ x: 1 }), lib.scale({ x: 1, rate: 2 });
const greetings: string[] = [lib.greet(), lib.greet({ name: new Uint8Array() })];
const sign: number = lib.sign({ n: 1 });
const point: { x: number; tags: string[] } = lib.point({ p: items[0] });
lib.viaHelper({ y: 1 }), lib.either({ flag: true, v: "s" }), lib.either({ flag: false, v: 1 });
lib.same({ v: kept }), lib.same({ v: () => {} }), lib.all({ any: 1 }), lib.write({ to: lib.out, text: "" });
const reserved: number[] = [lib.class(), lib.then$(), three()];

${[
  'gcd({ a: "36", b: 12 })',
  "gcd({ a: 36 })",
  "gcd({ a: 36, b: 12, c: 1 })",
  "gcd()",
  "gcd({ a: 1, b: 2 }) satisfies number",
  "gcd({ a: 1, b: 2, gcd: () => 1 }) satisfies number | bigint",
  "keep({ items: [], test: true })",
  "keep({ items: [], test: async () => true })",
  'lib.scale({ x: 1, rate: "high" })',
  "lib.sign({ n: 1, s: 1 })",
  "lib.point({ p: [1] })",
  'lib.viaHelper({ y: "1" })',
  "lib.same({ v: new Date() })",
  "lib.same({ v: [{ deep: Symbol() }] })",
  "lib.same({ v: 1 }).anything",
  'lib.write({ to: {}, text: "" })',
]
  .map((call) => `// @ts-expect-error\n${call};`)
  .join("\n")}
`;

test("tsc --strict accepts right calls, and rejects wrong ones", async () => {
  const odd = declarationOf(':= [ "a b" 1 "$0" 2 stream 3 CyValue {: 4 } Symbol 5 "it\'s" [ "*/" 1 ] ]');
  expect(
    await typeErrors({ "lib.d.cy.ts": declarationOf(LIBRARY), "odd.d.ts": odd, "client.ts": CLIENT }),
  ).toEqual([]);
});

test("no type is any, and the types are the same however the code is compiled", () => {
  const declaration = declarationOf(LIBRARY);
  expect(declaration).not.toMatch(/\bany\b/);
  expect([declarationOf(LIBRARY, { optimize: false }), declarationOf(LIBRARY, { interpret: true })]).toEqual([
    declaration,
    declaration,
  ]);
  expect(compile(LIBRARY)).not.toHaveProperty("declaration");
});

test("the comment right above a definition is its JSDoc", () => {
  const source = `# About the file. #

# One. #
= one 1 # Behind one. #
= two 2
# Three */ and
  more. #
# Again. #
= three 3
:= [ first one second two third three
  # Four. #
  fourth 4 ]`;
  expect(declarationOf(source).split("\n/** What CY gives")[0]).toBe(`/** One. */
export const first: number;

export const second: number;

/**
 * Three *\\/ and
 * more.
 * Again.
 */
export const third: number;

/** Four. */
export const fourth: number;
`);
});
