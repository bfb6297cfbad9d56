// Generated blocks give JavaScript what they give CY, and that fits their types.
// For a longer or a different run: FUZZ_RUNS=2000 FUZZ_SEED=7 npm run test:heavy -- modules/generated
import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { decodeKeepingStrays, sourceBytes } from "../../runtime/shared/bytes.js";
import { compile, run } from "../../src/index.js";
import { exportsOf } from "../../src/lower/module/exports.js";
import { settle } from "../../src/lower/settle.js";
import { tokenize } from "../../src/parse/tokenize.js";
import { SourceFile } from "../../src/source/file.js";
import { Dice } from "../differential/generate/dice.js";
import { grown } from "../differential/generate/index.js";
import { load } from "./support.js";
import { typeErrors } from "./typescript.js";

const numRuns = Number(process.env.FUZZ_RUNS ?? 20);
const seed = Number(process.env.FUZZ_SEED ?? 14);

/** A program in two halves. The second is the body of a block that gives the names that the first has set. */
function halves(source) {
  const tree = tokenize(new SourceFile("prog.cy", source), [], "cy");
  const units = settle(tree).lowering.parser.unitsOf(tree.root, "statements");
  const middle = units.length >> 1;
  const names = [...exportsOf(units.slice(0, middle)).names.keys()];
  const { start } = units[middle].first;
  return {
    head: source.slice(0, start),
    block: `= exported {\n${source.slice(start)}\n:= ( ${names.join(" ")} )\n}\n`,
  };
}

const samples = [];
for (let at = 1000 * seed; samples.length < numRuns; at++) {
  const source = decodeKeepingStrays(grown(new Dice(at), "cy").source);
  // This process's input and files are not the program's.
  if (!/_<|_>!|_\?|<~|~>|->/.test(source)) samples.push(halves(`= Args ( "lib.cy" "3" "a" "+" )\n${source}`));
}

/** CY for a new map with the entries of these. Its loop also clears the cursor. */
const merged = (maps) =>
  `: { = m [] ~ maps { = from _ ~ from { = k _ = m..k from..k } } := m } [ maps ( ${maps} ) ]`;

function write(value, { scalar, list, map }) {
  const inner = (each) => write(each, { scalar, list, map });
  if (typeof value !== "object") return scalar(value);
  return Array.isArray(value)
    ? list(value.map(inner))
    : map(Object.entries(value).map(([key, each]) => [key, inner(each)]));
}

const AS_CY = {
  scalar: (value) =>
    ({ string: `"${value}"`, function: "$CBLOCK", undefined: "NOVALUE" })[typeof value] ??
    `${value}`.toUpperCase(),
  list: (elements) => ["(", ...elements, ")"].join(" "),
  map: (entries) =>
    ["[", ...entries.sort(([a], [b]) => (sourceBytes(a) < sourceBytes(b) ? -1 : 1)).flat(), "]"].join(" "),
};

const AS_TYPESCRIPT = {
  scalar: (value) =>
    ({ bigint: `${value}n`, function: "() => 0", undefined: "undefined" })[typeof value] ??
    JSON.stringify(value),
  list: (elements) => `[${elements}]`,
  map: (entries) => `{ ${entries.map(([key, each]) => `${JSON.stringify(key)}: ${each}`)} }`,
};

/** Expects of `call` the output and the result of a program, and gives that result if there is one. */
async function compare(module, call, program) {
  const expected = run(`${module}\n${program}`, { filename: "lib.cy", lang: "cy", interpret: true });
  const chunks = [];
  const spy = vi.spyOn(fs, "writeSync").mockImplementation((_, bytes) => chunks.push(bytes) && bytes.length);
  const outcome = await load(module, { lang: "cy" })
    .then(call)
    .then(
      (result) => ({ result }),
      (error) => ({ error }),
    );
  spy.mockRestore();
  const stdout = Buffer.concat(chunks).toString("latin1");
  if (/cannot be shown/.test(expected.stderr) && !outcome.error) return undefined;
  expect(outcome.error?.name, `${module}\n${outcome.error?.message}${expected.stderr}`).toBe(
    expected.exitCode ? "CyError" : undefined,
  );
  expect(outcome.error ? stdout : `${stdout}${sourceBytes(write(outcome.result, AS_CY))}\n`, module).toBe(
    Buffer.from(expected.bytes.stdout).toString("latin1"),
  );
  return outcome.error ? undefined : outcome;
}

test("with the names of the top level", async () => {
  const files = {};
  for (const [index, { head, block }] of samples.entries()) {
    const outcome = await compare(head + block, (lib) => lib.exported(), `;; : exported ${merged("__")}`);
    const declaration = compile(head + block, { module: true, lang: "cy" }).declaration;
    // An eval at the top level may have made the export anything.
    if (!outcome || !declaration.includes("function exported")) continue;
    files[`lib${index}.d.ts`] = declaration;
    files[`use${index}.ts`] = `import { exported } from "./lib${index}.js";
      let result = exported(null as never);
      result = ${write(outcome.result, AS_TYPESCRIPT)};`;
  }
  expect(Object.keys(files).length).toBeGreaterThan(numRuns / 2);
  expect(await typeErrors(files)).toEqual([]);
}, 0);

test("with names that have all been through JavaScript", async () => {
  const program = `;; : exported ${merged(`__ : setUp ${merged("__")}`)}`;
  for (const { head, block } of samples)
    await compare(`= setUp {\n${head}\n:= __\n}\n${block}`, (lib) => lib.exported(lib.setUp()), program);
}, 0);
