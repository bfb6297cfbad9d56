// A name that can hold only one block is that block. Its calls become direct, and the variables and
// parameters that merely handed it along go away.
import { BLOCK } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { blocksOf } from "../../flow/places.js";
import { isPure } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Invoke, Program, Routine, Signature, Variable } from "../../ir/types.js";

function nameKnownBlocks(program: Program, flow: Flow): void {
  ir.rewriteAll(program, (node) => {
    if (node.kind === "call" || node.kind === "invoke") {
      const [callee] = node.operands;
      const routine =
        callee.kind === "block" && callee.block[node.kind === "call" ? node.reading : "statements"];
      if (routine && !(node.kind === "call" && node.mayBeLeaked)) node.target = routine;
      return undefined;
    }
    if (node.kind !== "local" && node.kind !== "get" && !ir.isOperation(node, "step")) return undefined;
    const value = flow.valueOf(node);
    const block = value.kinds === BLOCK && value.refs.length === 1 && blocksOf(value)[0].block;
    return block && isPure(node) ? { kind: "block", at: node.at, operands: [], block } : undefined;
  });
}

function dropParameters(program: Program, invocations: Invoke[], read: Set<Variable>): void {
  const needed = new Map<Signature, Set<string>>();
  const need = (signature: Signature, name: string): void =>
    void needed.set(signature, (needed.get(signature) ?? new Set<string>()).add(name));
  const owners = program.routines.flatMap(({ binding }) => (binding.kind === "owner" ? binding : []));
  for (const { signature, parameters } of owners) {
    for (const [name, parameter] of parameters) if (read.has(parameter)) need(signature, name);
  }
  for (const { signature, names, operands } of invocations) {
    for (const [index, name] of names.entries())
      if (operands[index + 1].kind !== "block") need(signature, name);
  }

  const isNeeded = (signature: Signature, name: string): boolean => needed.get(signature)?.has(name) ?? false;
  for (const { signature, parameters } of owners) {
    signature.names = signature.names.filter((name) => isNeeded(signature, name));
    for (const name of parameters.keys()) if (!isNeeded(signature, name)) parameters.delete(name);
  }
  for (const node of invocations) {
    const { signature, names } = node;
    node.operands = node.operands.filter((_, index) => index === 0 || isNeeded(signature, names[index - 1]));
    node.names = names.filter((name) => isNeeded(signature, name));
  }
}

export function callDirectly(program: Program, flow: Flow): void {
  nameKnownBlocks(program, flow);
  const read = new Set<Variable>();
  const invocations: Invoke[] = [];
  const definers = new Set<Routine>();
  for (const routine of program.routines) {
    ir.walk(routine.body, (node) => {
      if (node.kind === "local") read.add(node.variable);
      else if (node.kind === "invoke") invocations.push(node);
      else if (node.kind === "assign" && node.operands[0].kind === "block") definers.add(routine);
    });
  }
  dropParameters(program, invocations, read);
  // What is left of `= name { ... }` marks the place for the function's definition.
  ir.rewriteAll({ ...program, routines: [...definers] }, (node) => {
    if (node.kind !== "assign") return undefined;
    const [value] = node.operands;
    if (value.kind !== "block" || read.has(node.variable)) return undefined;
    const isDefinition = value.at === value.block.token && node.statement;
    return isDefinition ? { ...value, kind: "define", at: node.at } : ir.constant(node.at);
  });
}
