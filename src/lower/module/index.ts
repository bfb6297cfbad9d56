// A module is a program whose top level, once it has ended, is open to JavaScript.
//
// A caller may put anything under any name, a block of its own in the place of a helper too. So each block of
// the top level has a general copy, which assumes nothing. The block itself is called by an entry, which tests
// that the caller's object holds what the block's uses suggest, and else turns to the copy. Like an arity, an
// entry is guessed and then proven.
import { BLOCK, NONE } from "../../commands/kinds.js";
import type { BlockToken, TokenTree } from "../../parse/tokens.js";
import { blocksOf, type MapPlace, mapsOf } from "../flow/places.js";
import { joinAll, NOTHING, type Value } from "../flow/value.js";
import { isInherited } from "../ir/keys.js";
import { walk } from "../ir/nodes.js";
import type { Block, Parameter, Routine } from "../ir/types.js";
import { LIMITS, type Limits } from "../limits.js";
import { type Analysed, settle } from "../settle.js";
import { type Exports, exportsOf } from "./exports.js";
import { NeedFinder, type Needs } from "./needs.js";
import { type ModulePlan, withoutEntries } from "./root.js";
import { type Entries, usualEntries } from "./usual.js";

export interface ExportedBlock {
  parameters: Parameter[];
  /** It may read names that are not among these. */
  isOpen: boolean;
  /** What it gives if the caller replaces none of the top level's blocks, and what it gives in any case. */
  result: Value;
  generalResult: Value;
}

export interface AnalysedModule extends Analysed {
  exports: Exports;
  /** Each export as the top level leaves it. */
  values: Map<string, Value>;
  blocks: Map<BlockToken, ExportedBlock>;
}

/** Entries are guessed anew this often, and then given up one by one for as many rounds again. */
const ROUNDS = 4;

export function soleBlock(value: Value): Block | undefined {
  return value.refs.length === 1 && (value.kinds & ~NONE) === BLOCK ? blocksOf(value)[0].block : undefined;
}

/** The top level by itself. */
class TopLevel {
  readonly exports: Exports;
  readonly values = new Map<string, Value>();
  private readonly namespaces: MapPlace[];

  constructor(readonly analysed: Analysed) {
    const { lowering, program, flow } = analysed;
    this.exports = exportsOf(lowering.parser.unitsOf(lowering.parser.tree.root, "statements"));
    this.namespaces = flow.namespacesOf(program.root);
    walk(program.root.body, (node) => {
      if (node.kind !== "publish") return;
      [...this.exports.names.keys()].forEach((name, index) => {
        this.values.set(name, flow.values.get(node.operands[index + 1]) ?? NOTHING);
      });
    });
  }

  private held(name: string): Value {
    return joinAll(this.namespaces.map(({ fields }) => fields.get(name)?.value ?? NOTHING));
  }

  blocks(): BlockToken[] {
    const held = [...this.exports.definitions.keys()].map((name) => this.held(name));
    return [...this.values.values(), ...held].flatMap((value) => soleBlock(value)?.token ?? []);
  }

  parametersFor({ names }: Needs): Parameter[] {
    return Array.from(names, ([name, { kinds, isOptional }]): Parameter => {
      const held = this.held(name);
      if (soleBlock(held)) return { name, kinds, source: "top level", isOptional: true };
      if (held.kinds !== 0) return { name, kinds, source: "either", isOptional: true };
      return { name, kinds: isOptional ? kinds | NONE : kinds, source: "caller", isOptional };
    });
  }
}

function isSame(a: Parameter[], b: Parameter[] | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Gives a test of whether a routine's new namespaces are seen only by name, by it and by its guests. */
function closedTest({ flow, program }: Analysed): (routine: Routine) => boolean {
  const handedOn = new Set(
    [...flow.summaries.values()].flatMap(({ given, entered }) => [
      ...mapsOf(given.value),
      ...mapsOf(entered.value),
    ]),
  );
  // An entry relies on the top level's names, which a `!!` leaves behind and a leak lets anything change.
  const isTopLevelOpen =
    flow.summaries.get(program.root)?.entered.isRaised() ||
    flow.namespacesOf(program.root).some(({ isLeaked }) => isLeaked);
  return (routine) => {
    const place = flow.heap.placeOf(routine) as MapPlace | undefined;
    const summary = flow.summaries.get(routine);
    if (isTopLevelOpen || !place || !summary || summary.entered.isRaised()) return false;
    return !place.isExposed && place.aliasedKeys.size === 0 && !handedOn.has(place);
  };
}

/** What the analysis has found of a plan. */
interface Trial {
  analysed: Analysed;
  /** The parameters that each block with an entry seems to need now. */
  found: Entries;
  /** The blocks whose entries are not proven. */
  failed: BlockToken[];
  /** Those that have leaked, and so are their own general copies. */
  leaked: BlockToken[];
}

function tryPlan(tree: TokenTree, limits: Limits, top: TopLevel, plan: ModulePlan): Trial {
  const analysed = settle(tree, limits, plan);
  const { lowering, flow } = analysed;
  const [finder, isClosed] = [new NeedFinder(flow), closedTest(analysed)];
  const found: Entries = new Map();
  const failed: BlockToken[] = [];
  for (const [token, parameters] of plan.entries) {
    const routine = lowering.routineOf(lowering.blockFor(token, "block"), "statements");
    const needs = finder.needsOf(routine);
    found.set(token, top.parametersFor(needs));
    const names = new Set(parameters.map(({ name }) => name));
    const hasAll = [...needs.names.keys()].every((name) => names.has(name) && !isInherited(name));
    if (!needs.isComplete || !hasAll || !isClosed(routine)) failed.push(token);
  }
  const hasLeaked = (token: BlockToken): boolean => {
    const { statements } = lowering.blockFor(token, "block");
    return Boolean(statements && flow.summaries.get(statements)?.leaked.isRaised());
  };
  return { analysed, found, failed, leaked: failed.length > 0 ? [] : [...plan.copied].filter(hasLeaked) };
}

/** Narrows the entries of a proven plan while it stays proven. One helper's kinds may tell those of the next. */
function narrowEntries(tree: TokenTree, limits: Limits, top: TopLevel, proven: Analysed): Analysed {
  let best = proven;
  for (let round = 0; round < ROUNDS; round++) {
    const plan = best.lowering.module as ModulePlan;
    const entries = usualEntries(best, plan.entries);
    if (!entries) break;
    const verdicts = new Map(plan.verdicts);
    const { analysed, failed, leaked } = tryPlan(tree, limits, top, { ...plan, entries, verdicts });
    const isRegrouped = [...verdicts].some(([site, verdict]) => verdict !== plan.verdicts.get(site));
    if (isRegrouped || failed.length + leaked.length > 0) break;
    best = analysed;
  }
  return best;
}

export function settleModule(tree: TokenTree, limits: Limits = LIMITS): AnalysedModule {
  const survey = withoutEntries();
  const top = new TopLevel(settle(tree, limits, survey));
  const { exports, values } = top;
  const copied = new Set(top.blocks());
  const entries: Entries = new Map();
  const signatures: Entries = new Map();
  const guesser = new NeedFinder();
  for (const block of [...values.values()].flatMap((value) => soleBlock(value) ?? [])) {
    const parameters = top.parametersFor(
      guesser.needsOf(top.analysed.lowering.routineOf(block, "statements")),
    );
    entries.set(block.token, parameters);
    signatures.set(block.token, parameters);
  }

  for (let round = 1; ; round++) {
    const { analysed, found, failed, leaked } = tryPlan(tree, limits, top, {
      ...survey,
      exports,
      copied,
      entries,
    });
    const guessedAnew = [...found].filter(
      ([token, parameters]) => round <= ROUNDS && !isSame(parameters, entries.get(token)),
    );
    for (const [token, parameters] of guessedAnew)
      for (const table of [entries, signatures]) table.set(token, parameters);
    if (guessedAnew.length > 0) continue;
    // The types are those of the wide entries.
    if (failed.length + leaked.length === 0)
      return {
        ...narrowEntries(tree, limits, top, analysed),
        exports,
        values,
        blocks: describe(analysed, signatures),
      };
    for (const token of [...failed, ...leaked]) entries.delete(token);
    for (const token of leaked) copied.delete(token);
    if (round < 2 * ROUNDS) continue;
    entries.clear();
    copied.clear();
  }
}

function describe(
  { program, flow, lowering }: Analysed,
  signatures: Entries,
): Map<BlockToken, ExportedBlock> {
  const results = new Map<BlockToken, Value>();
  walk(program.root.body, (node) => {
    if (node.kind === "entry") results.set(node.block.token, flow.valueOf(node.operands[0]));
  });
  return new Map(
    Array.from(signatures, ([token, parameters]) => {
      const block = lowering.blockFor(token, "block");
      const { statements } = block.general ?? block;
      const generalResult = (statements && flow.summaries.get(statements)?.result.value) ?? flow.heap.unknown;
      return [
        token,
        {
          parameters,
          isOpen: !results.has(token),
          result: results.get(token) ?? generalResult,
          generalResult,
        },
      ];
    }),
  );
}
