// What a module has beyond a program: the entries of its exports, and what the runtime must be told.
import type * as js from "estree";
import { COMMANDS } from "../../commands/commands.js";
import { ANY, BLOCK, BOOLEAN, LIST, MAP, NONE, NUMBER, STREAM, STRING } from "../../commands/kinds.js";
import { some, walk } from "../../lower/ir/nodes.js";
import type { Block, Entry, Given, Node, Parameter, Publish } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { Name } from "../js/names.js";
import { expression, negate, operandsOf } from "./expressions.js";
import { isOfKind } from "./kind-tests.js";
import type { Helper, Module } from "./module.js";
import { write } from "./statements.js";
import type { Writer } from "./writer.js";

/** Each piece of the runtime's state that an error or a second call could spoil, and what keeps it. */
const KEEPERS: [Helper | "flushOutput", Helper][] = [
  ["flushOutput", "keepOutput"],
  ["_", "keepCursor"],
  ["__", "keepNamespace"],
  ["callDepth", "keepCallDepth"],
  ["readTokens", "keepInterpreter"],
];

function isGiven({ module }: Writer, name: string): js.Expression {
  return b.binary("in", b.literal(name), b.id(module.given));
}

/** Whether the caller's object holds under a name what the block's own code does not expect, if it can. */
function misfits(w: Writer, { name, kinds, source }: Parameter): js.Expression[] {
  if (source === "top level") return [isGiven(w, name)];
  if (kinds === ANY) return [];
  const tests = [NUMBER, STRING, BOOLEAN, LIST, MAP, BLOCK, STREAM, NONE]
    .filter((kind) => kinds & kind)
    .map((kind) => negate(isOfKind(w, kind, b.member(b.id(w.module.given), name))));
  if (source === "either") tests.unshift(isGiven(w, name));
  return [tests.reduce((all, test) => b.logical("&&", all, test))];
}

/** Whether the caller's object has a safe integer under a name, or may leave it out and does. */
function isReady(w: Writer, { name, kinds, source }: Parameter): js.Expression | undefined {
  const isInteger = w.helper("isSafeInteger", b.member(b.id(w.module.given), name));
  const tests = [
    ...(source !== "caller" || (kinds & NONE && kinds !== ANY) ? [b.unary("!", isGiven(w, name))] : []),
    ...(source !== "top level" && kinds & NUMBER ? [isInteger] : []),
  ];
  return tests.length > 1 ? b.logical("||", tests[0], tests[1]) : tests[0];
}

/** Even to list an object's keys takes several times as long as a call, so one of numbers is taken as it is. */
function readiness(w: Writer, parameters: Parameter[]): js.Expression[] {
  w.module.given = new Name("names");
  const tests = parameters.flatMap((parameter) => isReady(w, parameter) ?? []);
  if (
    tests.length < parameters.length ||
    !parameters.some(({ kinds, source }) => source !== "top level" && kinds & NUMBER)
  )
    return [];
  return [
    b.arrow(
      [b.id(w.module.given)],
      tests.reduce((all, test) => b.logical("&&", all, test)),
    ),
  ];
}

export function given(w: Writer, { name, operands }: Given): js.Expression {
  const value = b.member(b.id(w.module.given), name);
  return operands.length > 0 ? b.conditional(isGiven(w, name), value, expression(w, operands[0])) : value;
}

function functionOf(module: Module, block: Block): js.Expression {
  const routine = module.valueOf(block);
  return routine ? module.refer(routine) : module.linker.use("inertBlock");
}

export function entry(w: Writer, { at, block, parameters, operands: [call] }: Entry): js.Expression {
  const { module } = w;
  const general = (): js.Expression => functionOf(module, block.general ?? block);
  module.given = new Name("given");
  const body = w.nested(() => {
    const tests = parameters.flatMap((parameter) => misfits(w, parameter));
    if (tests.length > 0) {
      const otherwise = b.from(at, w.helper("callGenerally", general(), b.id(module.given)), {
        hidden: true,
      });
      w.add(
        b.ifElse(
          tests.reduce((any, test) => b.logical("||", any, test)),
          [b.returns(otherwise)],
        ),
      );
    }
    write(w, call, { store: "return", ends: [], breaks: [] });
  });
  const direct = b.arrow([b.id(module.given)], body);
  return w.helper("offer", functionOf(module, block), general(), direct, ...readiness(w, parameters));
}

export function publish(w: Writer, { operands }: Publish): js.Expression {
  const [namespace, ...exports] = operandsOf(w, operands);
  return w.helper("publish", namespace, b.array(exports));
}

/** Pairs the blocks that have no entry with their general copies, so that JavaScript gets one function for both. */
export function offers(module: Module): js.Expression[] {
  const { blocks, root } = module.program;
  const withEntry = new Set<Block>();
  walk(root.body, (node) => {
    if (node.kind === "entry") withEntry.add(node.block);
  });
  const copies = new Map(
    blocks.flatMap((block) => (block.isGeneral && block.isLeaked ? [[block.token, block]] : [])),
  );
  return blocks.flatMap((block) => {
    const copy = block.isGeneral || withEntry.has(block) ? undefined : copies.get(block.token);
    const isApart =
      copy && (block.general || block.isLeaked) && module.valueOf(block) !== module.valueOf(copy);
    return isApart ? module.linker.call("offer", functionOf(module, block), functionOf(module, copy)) : [];
  });
}

/** Whether a node may make a string, a list or a map that is too large for the engine. */
function mayOutgrow(node: Node): boolean {
  if (node.kind !== "operation")
    return ["format", "fill", "builder", "store", "interpret", "apply"].includes(node.kind);
  if (node.on === NUMBER || node.name === "step") return false;
  return (
    node.name === "pushTail" ||
    COMMANDS[node.name].signatures.some(({ result }) => result !== ANY && result & (STRING | LIST | MAP))
  );
}

/** What the runtime must be told of this module. Call this once all else has been linked. */
export function precautions({ linker, program }: Module): js.Statement[] {
  const needed = KEEPERS.filter(([state]) => linker.reaches(state)).map(([, keeper]) => linker.use(keeper));
  const calls = needed.length > 0 ? [linker.call("keepAcrossCalls", ...needed)] : [];
  if (linker.reaches("fs") || program.routines.some(({ body }) => some(body, mayOutgrow)))
    calls.push(linker.call("expectEngineErrors"));
  return calls.map(b.statement);
}
