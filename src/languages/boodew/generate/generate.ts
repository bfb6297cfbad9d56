// Lays a program out: its variables, a function for each routine, and then its own statements.
import type * as js from "estree";
import { decodeUtf8 } from "../../../../runtime/shared/bytes.js";
import type { Translation } from "../../../codegen/js/assemble.js";
import * as b from "../../../codegen/js/builders.js";
import type { Name } from "../../../codegen/js/names.js";
import { eachChild } from "../../../codegen/js/tree.js";
import { sourceBytes } from "../../../source/decode.js";
import type { SourceFile } from "../../../source/file.js";
import type { Program, Routine } from "../parse/tree.js";
import { DISCARD, Emitter, RETURN } from "./emitter.js";
import { Module } from "./module.js";

/** Enough for some hundred thousand nested calls, and soon filled by a recursion that never ends. */
const STACK_MB = 64;

function finish(module: Module, body: js.Statement[]): Translation {
  return { body, linker: module.linker, stackMb: STACK_MB, starter: "startRestartable" };
}

/** Has a run-time error anywhere in `tree` blamed on the caller. */
function hideFromReports(tree: js.Node): void {
  if (tree.origin) tree.origin.hidden = true;
  eachChild(tree, hideFromReports);
}

function routineStatements(module: Module, routine: Routine, id: Name): js.Statement[] {
  const { literal, body } = routine;
  const emitter = new Emitter(module);
  emitter.into(body, RETURN);
  const name = routine.name ? decodeUtf8(routine.name) : "a block";
  const definition = module.linker.call("define", b.literal(literal.value), b.id(id));
  const text = module.string(literal.value);
  const declaration = b.from(literal.at, b.functionDeclaration(b.id(id), [], emitter.statements), { name });
  if (routine.hasTwin) hideFromReports(declaration);
  return [
    declaration,
    text.type === "Identifier" ? b.declare("const", [text, definition]) : b.statement(definition),
  ];
}

export function generate(program: Program): Translation {
  const module = new Module(program);
  const ids = program.routines.map((routine) => module.nameRoutine(routine));
  const routines = program.routines.flatMap((routine, index) =>
    routineStatements(module, routine, ids[index]),
  );
  const main = new Emitter(module, { isMain: true });
  main.into(program.body, DISCARD);
  const setup = program.needsFallback ? [b.statement(module.linker.call("enableFallback"))] : [];
  return finish(module, [...setup, ...module.declarations, ...routines, ...main.statements]);
}

/** Leaves the whole file to the fallback, which gives the compiled code something to be tested against. */
export function generateInterpreted(source: SourceFile): Translation {
  const module = new Module({ needsFallback: true, callsMayJump: true });
  const run = b.from(source.range(0, 0), module.linker.call("runText", b.literal(sourceBytes(source.text))));
  return finish(module, [b.statement(module.linker.call("enableFallback")), b.statement(run)]);
}
