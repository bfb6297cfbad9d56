// The passes, in their order. Each rewrites the program in place, and reads the one analysis.
import type { Flow } from "../flow/flow.js";
import type { Node, Program } from "../ir/types.js";
import type { Analysed } from "../settle.js";
import { applyConventions } from "./calls/conventions.js";
import { callDirectly } from "./calls/direct-calls.js";
import { prune } from "./control/prune.js";
import { structureReturns } from "./control/returns.js";
import { inlineTemporaries } from "./control/temporaries.js";
import { removeProvenChecks, specialiseOperations } from "./kinds/checks.js";
import { chooseArrays } from "./lists/arrays.js";
import { buildForwards, sizeFirst } from "./lists/building.js";
import { keepKeysNumeric } from "./maps/digits.js";
import { spareSorting } from "./maps/key-order.js";
import { storeKnownKeys } from "./maps/known-keys.js";
import { shapeRecords } from "./maps/records.js";
import { chooseTables } from "./maps/tables.js";
import { expandClearings, localiseCursor } from "./names/cursor.js";
import { nameLoopVariables } from "./names/loop-names.js";
import { localiseNamespaces } from "./names/namespaces.js";
import { separateScratchNames } from "./names/scratch.js";
import { keepLowBits } from "./numbers/low-bits.js";
import { fuseRemainders } from "./numbers/modular.js";
import { useRanges } from "./numbers/ranges.js";
import { keepChainsWide } from "./numbers/wide.js";
import { useTextBuilders } from "./strings/builders.js";
import { borrowLines, countWords } from "./strings/lines.js";

export interface Pass {
  name: string;
  run(program: Program, flow: Flow): void;
  /** The passes that must come earlier, each with the reason. Any order that keeps to these is right. */
  after?: Record<string, string>;
  /** Code can be made without it, so `--no-optimize` leaves it out. */
  isOptional?: boolean;
  /** The kinds of node that it leaves none of, and that no later pass makes. */
  removes?: Node["kind"][];
}

export type AfterPass = (pass: Pass, program: Program, flow: Flow) => void;

export const PASSES: readonly Pass[] = [
  { name: "prune", run: prune, removes: ["assume"] },
  {
    name: "conventions",
    run: applyConventions,
    after: { prune: "the analysis has not seen the calls in a dead arm" },
  },
  { name: "cursor", run: localiseCursor, isOptional: true, after: { prune: "a dead read has no origins" } },
  {
    name: "clearings",
    run: expandClearings,
    removes: ["clearing"],
    after: { cursor: "it drops those that nothing sees" },
  },
  {
    name: "temporaries",
    run: inlineTemporaries,
    isOptional: true,
    after: {
      conventions: "it looks for a loop's call right under its exit",
      clearings: "only then are all reads of a temporary in place",
    },
  },
  {
    name: "scratch",
    run: separateScratchNames,
    isOptional: true,
    after: { temporaries: "a swap whose test has gone pins no name" },
  },
  {
    name: "namespaces",
    run: localiseNamespaces,
    isOptional: true,
    after: { scratch: "it reads calls with their maps, and a scratch name pins nothing" },
  },
  { name: "checks", run: removeProvenChecks, after: { prune: "the analysis has not seen a dead arm" } },
  {
    name: "kinds",
    run: specialiseOperations,
    isOptional: true,
    after: {
      checks: "a literal key is seen only without its check",
      temporaries: "as is one in a temporary",
    },
  },
  {
    name: "direct-calls",
    run: callDirectly,
    isOptional: true,
    after: { namespaces: "it drops parameters", kinds: "a step can go only if it cannot fail" },
  },
  {
    name: "ranges",
    run: useRanges,
    isOptional: true,
    after: { kinds: "it takes arithmetic that is known to be on numbers" },
  },
  {
    name: "forwards",
    run: buildForwards,
    isOptional: true,
    after: {
      namespaces: "only a variable is sure to be unseen",
      kinds: "it keeps what that has proven of a push",
    },
  },
  {
    name: "arrays",
    run: chooseArrays,
    isOptional: true,
    after: {
      forwards: "a list that is now built forwards keeps its head",
      kinds: "it takes commands that are known to be on lists",
      namespaces: "setting a variable changes no map",
      conventions: "it must know what recurses",
    },
  },
  {
    name: "tables",
    run: chooseTables,
    isOptional: true,
    after: {
      arrays: "it must know which loops are over maps",
      "direct-calls": "a step that has gone is no use of its map",
    },
  },
  { name: "known-keys", run: storeKnownKeys, after: { tables: "only an object has properties" } },
  {
    name: "records",
    run: shapeRecords,
    isOptional: true,
    after: { "known-keys": "it takes the reads and writes of properties" },
  },
  {
    name: "digits",
    run: keepKeysNumeric,
    isOptional: true,
    after: { records: "the others read a key's strings", ranges: "it must see every check" },
  },
  {
    name: "low-bits",
    run: keepLowBits,
    isOptional: true,
    after: { ranges: "it leaves safe arithmetic alone" },
  },
  {
    name: "wide",
    run: keepChainsWide,
    isOptional: true,
    after: {
      "low-bits": "doing without BigInt is better",
      digits: "no earlier pass expects a BigInt in a variable",
    },
  },
  {
    name: "remainders",
    run: fuseRemainders,
    isOptional: true,
    after: { wide: "a fused remainder needs the steps under it to stay" },
  },
  {
    name: "returns",
    run: structureReturns,
    after: {
      conventions: "it makes the signals",
      clearings: "a clearing must not be jumped over",
      remainders: "it copies and moves what the others look for",
    },
  },
  {
    name: "loop-names",
    run: nameLoopVariables,
    isOptional: true,
    after: { returns: "the others tell the cursor from a name" },
  },
  {
    name: "key-order",
    run: spareSorting,
    isOptional: true,
    after: { "loop-names": "a name for the key would outlast the loop" },
  },
  {
    name: "word-counts",
    run: countWords,
    isOptional: true,
    after: { "loop-names": "no earlier pass expects a number in the place of a list" },
  },
  {
    name: "lines",
    run: borrowLines,
    isOptional: true,
    after: { "loop-names": "it must see where each variable ends up" },
  },
  {
    name: "sizes",
    run: sizeFirst,
    isOptional: true,
    after: {
      "word-counts": "no earlier pass expects a list that is made in another way",
      lines: "it must see that a pushed line is kept",
    },
  },
  { name: "tidy", run: inlineTemporaries, after: { returns: "it makes temporaries", sizes: "as does this" } },
  {
    name: "builders",
    run: useTextBuilders,
    isOptional: true,
    after: {
      tidy: "nothing may copy or move a read of a builder",
      "loop-names": "a loop sets its own variable",
    },
  },
];

export const REQUIRED_PASSES = PASSES.filter(({ isOptional }) => !isOptional);

/** Uses up the general form. `afterPass` may look at the program, and must not change it. */
export function runPasses(
  { program: general, flow }: Analysed,
  passes: readonly Pass[],
  afterPass?: AfterPass,
): Program {
  const program: Program = { ...general, form: "final", watchedKeys: [], recursive: [] };
  for (const pass of passes) {
    pass.run(program, flow);
    afterPass?.(pass, program, flow);
  }
  return program;
}
