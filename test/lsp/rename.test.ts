// After any rename that the service allows, a program behaves the same.
// For a longer or a different run: FUZZ_RUNS=5000 FUZZ_SEED=7 npm run test:heavy -- lsp/rename
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { readCy } from "../../src/service/editor/file.js";
import { rename } from "../../src/service/editor/rename.js";
import { disagreement } from "../differential/compare.js";
import { Dice } from "../differential/generate/dice.js";
import { generate } from "../differential/generate/index.js";
import { INTERPRETED } from "../support/ways.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 24);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

// These programs use a few keys in every way there is. Every map is made with all of them, so most run on.
const KEYS = ["a", "b", "c"];
const UNUSED = ["d", "e"];
const key = fc.constantFrom(...KEYS);
const anyKey = fc.constantFrom(...KEYS, ...UNUSED);
const map = fc.constantFrom("m", "o", "l.0", "w.in", "__");
const named = fc.constantFrom("m", "o", "l.0", "w.in");
const pieces = (texts, ...parts) => fc.tuple(...parts).map((values) => String.raw(texts, ...values));
const digit = fc.nat(99);
const literal = pieces`[ a ${digit} "b" ${digit} c ${digit} ]`;

function statements(calls) {
  const spelled = fc.oneof(
    pieces`;; ${key}`,
    pieces`= ${key} ${digit}`,
    pieces`;; =^ ${key} + _ 1`,
    pieces`;; ${named}.${anyKey}`,
    pieces`= ${named}.${anyKey} ${digit}`,
    pieces`;; =^ ${named}.${key} ${digit}`,
    pieces`;; .. ${map} "${anyKey}"`,
    pieces`; %% "\(${key}) \(${named}.${key}:%3d)"`,
    pieces`~ l { ;; _.${key} }`,
    pieces`= ${fc.constantFrom("m", "o", "w.in")} ${fc.oneof(literal, named)}`,
    pieces`+( l ${fc.oneof(literal, map)}`,
    pieces`: { ;; ${key} } ${fc.oneof(literal, map)}`,
    pieces`: { !! x ;; ${key} } [ x ${map} ]`,
    pieces`= o : { = ${anyKey} 1 := __ } ${literal}`,
    pieces`? > ${key} 50 { ;; m.${key} } { = o.${key} 0 }`,
    pieces`;; $ ${map}`,
    ...calls,
  );
  const unspelled = fc.oneof(
    pieces`;; ${fc.constantFrom("m", "o", "l", "w")}`,
    pieces`~ ${map} { ; _ }`,
    pieces`= k "${anyKey}" ;; ${named}..k`,
    pieces`= k + "${anyKey}" "" = ${named}..k 7`,
    pieces`= k "${anyKey}" ;; .. [ + k "" 1 ] "${anyKey}"`,
    pieces`- ${named} "${key}"`,
    pieces`~ ( "${anyKey}" ) { ;; ${named}.._ }`,
    pieces`= k "\(${named}.${key})" ; %% k`,
    pieces`; %% + "\(" "${key})"`,
    pieces`~ l { ; %% + "\(_." "${key})" }`,
    pieces`;; ${fc.constant("`")} "${named}.${anyKey}"`,
    pieces`= k "${anyKey}" ;; ${fc.constant("`")} k`,
    pieces`;; : { := ${fc.constant("`")} + "x." "${anyKey}" } [ x ${map} ]`,
    pieces`: { ${fc.constant("`")} + ";" ";" [ ${key} 1 ] } []`,
    pieces`= k ".." ;; ${fc.constant("`")} k ${map} "${anyKey}"`,
  );
  const statement = fc.oneof({ arbitrary: spelled, weight: 8 }, { arbitrary: unspelled, weight: 1 });
  return fc.array(statement, { minLength: 1, maxLength: 8 }).map((lines) => lines.join("\n"));
}

const CALLS = [pieces`: f [ a 1 b ${key} c 3 m ${map} o ${literal} l l w w ]`, fc.constant(": f __")];
const keyedPrograms = pieces`= a 1 = b 2 = c 3
= m ${literal} = o ${literal} = l ( ${literal} ) = w [ in ${literal} ]
= f {
${statements([])}
}
${statements(CALLS)}`.map((source) => ({
  source,
  lang: "cy",
  expectSame: (renamed) => expect(behaviour(renamed), renamed).toEqual(behaviour(source)),
}));

/** Without the wording of an error, which has names in it. */
function behaviour(source) {
  const { stdout, exitCode, stderr } = run(source, { lang: "cy", interpret: true });
  return { stdout, exitCode, line: /^input\.cy:(\d+):\d+: (?!warning)/m.exec(stderr)?.[1] };
}

const grownPrograms = fc.noBias(fc.noShrink(fc.nat())).map((seed) => {
  const expected = generate(new Dice(seed));
  return {
    source: expected.source,
    lang: expected.program.dialect,
    expectSame: (source) =>
      expect(disagreement({ ...expected, source }, INTERPRETED), source).toBeUndefined(),
  };
});

function edited(source, edits) {
  const lastFirst = edits.toSorted((a, b) => b.start - a.start);
  return lastFirst.reduce(
    (text, { start, end, name }) => text.slice(0, start) + name + text.slice(end),
    source,
  );
}

/** Gives every name that may have it a new one, all at once; and one of them a name that is in the program. */
function checkRenames({ source, lang, expectSame }, choice, tally) {
  const file = readCy(source, { lang }, "flow");
  const editsFor = ({ start }, name) =>
    rename(file, start, name).places?.map((place) => ({ ...place, name })) ?? [];
  const [seen, fresh, risky] = [new Set(), [], []];
  const words = [...new Set(source.match(/\b[a-z]\w*/gi))];
  for (const mention of file.names.mentions) {
    if (seen.has(mention)) continue;
    for (const other of file.names.referencesOf(mention)) seen.add(other);
    const edits = editsFor(mention, `fresh${seen.size}`);
    tally[edits.length > 0 ? "allowed" : "refused"]++;
    fresh.push(...edits);
    if (edits.length > 0) risky.push(...words.map((word) => () => editsFor(mention, word)));
  }
  if (fresh.length === 0) return;
  const tries = Array.from({ length: 4 }, (_, step) => risky[(choice + step * 7) % risky.length]());
  for (const edits of [fresh, ...tries.filter(({ length }) => length > 0).slice(0, 2)]) {
    expectSame(edited(source, edits));
  }
}

test.for([
  ["that use keys in every way", keyedPrograms, RUNS],
  ["of the differential tests", grownPrograms, RUNS / 2],
])("renames keep the behaviour of programs %s", { timeout: 120_000 + RUNS * 1000 }, ([, arbitrary, runs]) => {
  const tally = { allowed: 0, refused: 0 };
  const property = fc.property(arbitrary, fc.nat(), (program, choice) =>
    checkRenames(program, choice, tally),
  );
  fc.assert(property, { seed: SEED, numRuns: Math.ceil(runs), includeErrorInReport: true });
  // Neither to refuse everything nor to meet no danger would prove anything.
  expect(tally.allowed).toBeGreaterThan(2 * runs);
  expect(tally.refused).toBeGreaterThan(runs / 2);
});
