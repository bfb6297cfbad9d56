// The root of a module: its top level, then an entry for each export that has one, and then the exports.
import { MAP } from "../../commands/kinds.js";
import type { Verdict } from "../../parse/arity.js";
import type { BlockToken } from "../../parse/tokens.js";
import type { Range } from "../../source/file.js";
import type { Context } from "../build/lowering.js";
import * as ir from "../ir/nodes.js";
import type { Label, Node, Parameter } from "../ir/types.js";
import { type Exports, exportsOf } from "./exports.js";

export interface ModulePlan {
  /** Undefined while the top level is surveyed alone, with nothing outside it. */
  exports?: Exports;
  /** The blocks that are compiled a second time, for any caller. */
  copied: ReadonlySet<BlockToken>;
  entries: ReadonlyMap<BlockToken, Parameter[]>;
  /** Kept from one analysis to the next: once a block has leaked, it looks like one from JavaScript. */
  verdicts: Map<number, Verdict>;
}

export function withoutEntries({ exports, verdicts = new Map() }: Partial<ModulePlan> = {}): ModulePlan {
  return { exports, copied: new Set(), entries: new Map(), verdicts };
}

function argumentFor(at: Range, { name, kinds, source }: Parameter): Node {
  const held: Node = { kind: "get", at, operands: [], name };
  if (source === "top level") return held;
  return { kind: "given", at, operands: source === "either" ? [held] : [], name, kinds };
}

function entryFor(at: BlockToken, parameters: Parameter[], { lowering }: Context): Node {
  const block = lowering.blockFor(at, "block");
  const map: Node = {
    kind: "map",
    at,
    operands: parameters.map((parameter) => argumentFor(at, parameter)),
    keys: parameters.map(({ name }) => name),
  };
  const call: Node = {
    kind: "call",
    at,
    operands: [{ kind: "block", at, operands: [], block }, map],
    reading: "statements",
  };
  return { kind: "entry", at, operands: [call], block, parameters };
}

/** `lowerTopLevel` gives the statements of the file, whose returns leave its label. */
export function lowerModule(
  { copied, entries, exports }: ModulePlan,
  lowerTopLevel: (label: Label) => Node,
  label: Label,
  context: Context,
): Node {
  const { lowering } = context;
  const { root } = lowering.parser.tree;
  const at = root.close;
  const { names, areReturned } = exports ?? exportsOf(lowering.parser.unitsOf(root, "statements"));
  const [top, returned] = [{ name: "topLevel" }, ir.temporary("exported")];
  const topLevel = ir.scope(root, top, lowerTopLevel(top));
  for (const token of copied) {
    const block = lowering.blockFor(token, "block");
    block.general = lowering.blockFor(token, block.name, true);
  }

  const values = Array.from(names.keys(), (name): Node => {
    if (!areReturned) return { kind: "get", at, operands: [], name };
    const value = ir.operation(at, "step", [ir.local(at, returned), ir.constant(at, name)]);
    return ir.branch(at, ir.is(at, MAP, ir.local(at, returned)), value);
  });
  const operands = [ir.simple("namespace", at), ...values];
  return ir.sequence(root, [
    areReturned ? ir.assign(at, returned, topLevel) : topLevel,
    ...Array.from(entries, ([token, parameters]) => entryFor(token, parameters, context)),
    ir.exit(at, label, { kind: "publish", at, operands, isSurvey: !exports }),
  ]);
}
