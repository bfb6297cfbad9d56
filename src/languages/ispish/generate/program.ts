// The body of `main`: the slots, a function for each routine, and then the top level.
import type { Pattern, Statement } from "estree";
import type { Translation } from "../../../codegen/js/assemble.js";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import { unwind } from "../../recursion.js";
import { type Code, isShared, type Program, type Routine, type Write } from "../lower/ir.js";
import { Context, type Destination, Frame } from "./context.js";
import { Module, spell } from "./module.js";
import { emit } from "./nodes.js";
import { enter, lentSaver, thenCleanUp, write } from "./scopes.js";

/** A program takes this stack only if it overflows the usual one. */
const STACK_MB = 256;

/** Gives the function's parameters, and binds each variable that is not simply one of them. */
function bindParameters({ params, argumentLists }: Routine, cx: Context): Pattern[] {
  const given = params.map((param) => {
    const { at, variable, isFirst } = param;
    // `_ARGS` must still find the argument after a second parameter of the same name has replaced it.
    if (isFirst && !isShared(variable) && (variable.writes === 1 || argumentLists.length === 0)) {
      return b.from(at, cx.frame.variable(variable), { name: variable.name.text });
    }
    const name = b.id(new Name(`${spell(variable.name.text)}Given`));
    write(param, name, cx);
    return name;
  });
  const isNeeded = ({ variable }: Write): boolean =>
    variable.isRead || variable.writes > 1 || isShared(variable);
  if (!argumentLists.some(isNeeded)) return given;
  const rest = b.id(new Name("rest"));
  const lists = [b.array([...given, b.spread(rest)]), rest];
  argumentLists.forEach((list, index) => {
    if (isNeeded(list)) write(list, cx.helper(list.at, "argumentList", [lists[index]]), cx);
  });
  return [...given, { type: "RestElement", argument: rest }];
}

function routineFunction(routine: Routine, code: Code, module: Module): Statement {
  const { at, title } = code;
  const { scope, body } = routine;
  const passesExit = scope.role === "borrowed" && module.program.passesExits;
  const flag = {};
  const cx = new Context(new Frame(module), [], passesExit ? flag : undefined);
  const cleanup = enter(at, scope, cx);
  if (passesExit) {
    cx.add(at, b.declare("let", [cx.flagVariable(flag), b.id(module.passedFlag)]));
    cleanup.push(b.from(at, b.statement(b.assign(b.id(module.passedFlag), cx.flagVariable(flag)))));
  }

  const patterns = bindParameters(routine, cx);
  const to: Destination = { returns: module.valued.has(code), isLast: true };
  unwind(thenCleanUp(body, cleanup, to, cx, (inner) => emit(body, inner, cx)));
  return b.from(at, b.functionDeclaration(module.functionOf(routine), patterns, cx.out), { name: title });
}

export function generate(program: Program): Translation {
  const module = new Module(program);
  const { linker } = module;
  const top = new Context(new Frame(module));
  unwind(emit(program.main.body, { isLast: true }, top));

  // A function is generated again if one that comes after it turns out to use its value.
  const functions = new Map<Code, Statement[]>();
  const generateCode = (code: Code): void => {
    functions.set(
      code,
      code.routines.map((routine) => routineFunction(routine, code, module)),
    );
  };
  for (const code of program.codes) if (!module.valued.has(code)) generateCode(code);
  for (const code of module.valued) generateCode(code);

  const head = new Context(top.frame);
  for (const name of program.names) {
    if (name.isFree) head.out.push(b.declare("let", [module.slot(name), linker.use("UNBOUND")]));
    if (name.needsWordSlot) head.out.push(b.declare("let", [module.wordSlot(name), linker.use("UNBOUND")]));
  }
  if (program.passesExits) head.out.push(b.declare("let", [b.id(module.passedFlag), b.literal(false)]));
  if (module.saveLent) head.out.push(lentSaver(module.saveLent, module));
  for (const code of program.codes.toSorted((x, y) => x.at.start - y.at.start)) {
    const declarations = functions.get(code) as Statement[];
    declarations[0].remarks = code.remarks;
    head.addAll(declarations);
    if (declarations.length === 1) continue;
    head.out.push(
      b.statement(b.assign(b.member(module.code(code), "inPlace"), module.functionOf(code.routines[1]))),
    );
  }
  return { body: head.out.concat(top.out), linker, stackMb: STACK_MB, starter: "startRestartable" };
}
