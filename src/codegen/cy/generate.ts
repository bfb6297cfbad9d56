// From the IR to ESTree: the body of main(), with a function in it for each routine that is needed.
import type * as js from "estree";
import { NUMBER, STRING } from "../../commands/kinds.js";
import { hostOf, some } from "../../lower/ir/nodes.js";
import type { Node, Program, Routine } from "../../lower/ir/types.js";
import { ARITHMETIC } from "../../lower/passes/kinds/checks.js";
import { extentOf, type Token, type TokenTree, tokensIn } from "../../parse/tokens.js";
import { textOf } from "../../source/file.js";
import type { Translation } from "../js/assemble.js";
import * as b from "../js/builders.js";
import { Name } from "../js/names.js";
import { offers, precautions } from "./exports.js";
import { READERS } from "./formats.js";
import { frameBytes } from "./frame-size.js";
import { interpreterTables } from "./interpreter-tables.js";
import { type Helper, Module } from "./module.js";
import { write } from "./statements.js";
import { HERE, withoutEmpty } from "./stops.js";
import { Writer } from "./writer.js";

interface Written {
  writer: Writer;
  params: js.Identifier[];
}

/** A chain of this many different functions could fill the main thread's stack without any recursion. */
const LONG_CHAIN = 500;
/** So could the variables of one function, in a program of this many tokens. */
const LARGE_PROGRAM = 20_000;
const MIN_STACK_MB = 256;
const MAX_STACK_MB = 2000;
/** The interpreter takes several frames for each loop around a call, and stops endless calls by counting them. */
const INTERPRETED_STACK_MB = 3000;

/** A program that uses one of these would soon have to leave the main thread, so it does not start there. */
const UNREPEATABLE: Helper[] = [
  ...READERS,
  "random",
  "standardError",
  "openRead",
  "openUpdate",
  "openWrite",
  "openWriteRead",
  "openAppend",
  "openAppendRead",
];

const COPIES_REMARK = "The same blocks for any caller, such as one that replaces a helper.";

function writeRoutine(module: Module, routine: Routine): Written {
  const w = new Writer(module, routine);
  const { binding, label, at } = routine;
  let params: js.Identifier[] = [];
  if (binding.kind === "owner") {
    params = [...binding.parameters.values()].map((parameter) => w.bind(parameter));
  } else if (binding.kind === "object" || (binding.kind === "moving" && routine !== module.program.root))
    params = [w.namespace()];
  else if (binding.kind === "roaming" && routine !== module.program.root) {
    const [map, lasts] = [new Name("namespace"), new Name("lasts")];
    params = [b.id(map), b.id(lasts)];
    const again = b.from(at, w.helper("within", b.id(map), module.functionName(routine)), { hidden: true });
    w.add(b.ifElse(b.unary("!", b.id(lasts)), [b.returns(again)]));
  }
  if (module.program.isDebugged) w.add(b.declare("let", [b.id(HERE)]));
  write(w, routine.body, { store: "return", ends: [label], breaks: [] });
  return { writer: w, params };
}

/** What the runtime must be told before the program starts. */
function preamble(module: Module): js.Statement[] {
  const { program, linker } = module;
  const calls: js.Expression[] = [];
  if (program.watchedKeys.length > 0)
    calls.push(linker.call("watchKeys", b.array(program.watchedKeys.map(b.literal))));
  const [leaked, copies]: js.Property[][] = [[], []];
  for (const block of program.blocks) {
    const { token, statements, pairs, isLeaked, isGeneral } = block;
    if (isLeaked && statements && module.leaksToInterpreter)
      (isGeneral ? copies : leaked).push(b.property(String(token.index), module.refer(statements)));
    const value = module.selectsByValue && module.valueOf(block);
    if (value && pairs && !module.isNested(pairs))
      calls.push(b.assign(b.member(module.refer(value), "select"), module.refer(pairs)));
  }
  for (const blocks of [leaked, copies].filter(({ length }) => length > 0)) {
    calls.push(linker.call("loadBlocks", b.object(blocks)));
    module.usesInterpreter = true;
  }
  return [...calls, ...offers(module)].map(b.statement);
}

/** Puts each declaration before the statement that its block stands in, and moves the comments above it. */
function interleave(statements: js.Statement[], declarations: js.Statement[]): js.Statement[] {
  const startOf = ({ origin }: js.Node): number => origin?.at.start ?? 0;
  // A block's statements stay ahead of its pairs, as a debugger may look no further than a line's first code.
  const waiting = declarations.sort((x, y) => startOf(x) - startOf(y)).reverse();
  const starts = [...statements.keys()].filter((index) => statements[index].starts);
  const limits = new Map(
    starts.map((index, i) => [index, statements[starts[i + 1]]?.starts?.start ?? Infinity]),
  );
  const result = statements.flatMap((statement, index) => {
    const due: js.Statement[] = [];
    while (waiting.length > 0 && startOf(waiting[waiting.length - 1]) < (limits.get(index) ?? 0))
      due.push(waiting.pop() as js.Statement);
    if (due.length > 0 && startOf(due[0]) > (statement.starts?.start ?? 0))
      [due[0].remarks, statement.remarks] = [statement.remarks, undefined];
    return [...due, statement];
  });
  return [...waiting.reverse(), ...result];
}

class Functions {
  /** Measures the frame of each function that has been declared. */
  readonly frames = new Map<Routine, () => number>();
  private readonly written = new Map<Routine, Written>();
  /** By the routine that they are declared in. */
  private readonly inner = new Map<Routine, Routine[]>();

  constructor(private readonly module: Module) {
    const { root } = module.program;
    this.written.set(root, writeRoutine(module, root));
    for (const routine of module.needed) {
      this.written.set(routine, writeRoutine(module, routine));
      const outer = module.isNested(routine) ? hostOf(routine) : root;
      if (!this.inner.get(outer)?.push(routine)) this.inner.set(outer, [routine]);
    }
  }

  bodyOf(routine: Routine): js.BlockStatement {
    const { writer } = this.written.get(routine) as Written;
    const inner = this.inner.get(routine) ?? [];
    const statements = writer.finish(inner);
    const [declarations, copies]: js.Statement[][] = [[], []];
    for (const each of inner) {
      const [name, { params }] = [this.module.functionName(each), this.written.get(each) as Written];
      const origin = { name: each.name || "block" };
      const place = writer.definitions.get(each);
      const body = this.bodyOf(each);
      this.frames.set(each, () => frameBytes(params, body));
      b.from(place?.origin?.at ?? each.at, name, origin);
      if (place) {
        const arrow = b.from(each.at, { ...b.arrow(params, []), body }, origin);
        Object.assign(place, b.declare("const", [name, arrow]), { origin: undefined });
      } else
        (this.module.copies.has(each) ? copies : declarations).push(
          b.from(each.at, { ...b.functionDeclaration(name, params, []), body }, origin),
        );
    }
    const [kept, skipped] = withoutEmpty(statements);
    const ends = [...skipped, ...writer.skipped, routine.close];
    if (copies.length > 0) copies[0].remarks = [COPIES_REMARK];
    return { ...b.block([...interleave(kept, declarations), ...copies]), ends };
  }
}

/** Room for a million levels of recursion, each through the few routines with the largest frames. */
function stackNeeded(
  { program, needed, usesInterpreter }: Module,
  { frames }: Functions,
  tree: TokenTree,
): number | undefined {
  if (usesInterpreter) return needed.size === 0 ? INTERPRETED_STACK_MB : MAX_STACK_MB;
  const sizes = program.recursive.flatMap((routine) => {
    const bytes = frames.get(routine)?.();
    // A routine that roams is entered twice, with the runtime's frames between.
    return bytes === undefined ? [] : routine.binding.kind === "roaming" ? 3 * bytes : bytes;
  });
  if (sizes.length === 0 && needed.size <= LONG_CHAIN && tree.lexemes.length <= LARGE_PROGRAM)
    return undefined;
  const largest = sizes.sort((x, y) => y - x).slice(0, 4);
  const megabytes = largest.reduce((sum, bytes) => sum + bytes, 32);
  return Math.min(MAX_STACK_MB, Math.max(MIN_STACK_MB, megabytes));
}

/** The engine copies a loop's code once for each loop around it, so this many can use up its budget. */
const MANY_CHECKED_STEPS = 8;

/**
 * Whether its loops have much checked arithmetic or many uses of a NumberMap, or some around an inner loop that
 * a pass may skip. As in a sieve, that loop gets hot first, though the passes that skip it may take the most time.
 */
function needsInlining({ body }: Routine): boolean {
  let [steps, loops, skips, isSieve] = [0, 0, 0, false];
  const visit = (node: Node): void => {
    const { kind, operands } = node;
    const before = { steps, loops, skips };
    for (let i = 0; i < operands.length; i++) visit(operands[i]);
    if (kind === "operation" && !node.safe && ARITHMETIC.includes(node.name)) steps++;
    if (node.table === "numbers" && (kind === "operation" || kind === "store")) steps++;
    if (kind === "if" && operands[0].kind !== "is" && loops > before.loops) skips++;
    if (kind !== "loop" && kind !== "repeat") return;
    isSieve ||= skips > before.skips && steps > before.steps + 1;
    loops++;
  };
  visit(body);
  return isSieve || (loops > 0 && steps >= MANY_CHECKED_STEPS);
}

function canFail(node: Node): boolean {
  if (node.kind === "operation") {
    const prints = node.name === "print" || node.name === "show";
    return prints ? node.on !== STRING && node.on !== NUMBER : node.safe === undefined;
  }
  return !["scope", "sequence", "constant", "local", "assign"].includes(node.kind);
}

/** Without the closing brackets, and the `.` that does nothing. */
function needsMapping(token: Token): boolean {
  return token.kind === "symbol" || (token.kind === "command" && !/^[.)\]]$/.test(textOf(token)));
}

export function generate(program: Program, tree: TokenTree): Translation {
  const module = new Module(program);
  const opening = preamble(module);
  const functions = new Functions(module);
  const body = [...opening, ...functions.bodyOf(program.root).body];
  const stackMb = stackNeeded(module, functions, tree);
  // The interpreter's tables use every command, so this has to be asked first.
  const starter = UNREPEATABLE.some((name) => module.linker.uses(name)) ? "startDeep" : "startRestartable";
  const data = module.usesInterpreter || program.isDebugged ? interpreterTables(module, tree) : [];
  if (program.isDebugged) data.push(b.statement(module.linker.call("offerInspection")));
  const tokens = tokensIn(tree.root);
  if (program.isModule) data.push(...precautions(module));
  return {
    body,
    starter,
    tokens: () => tokens.filter(needsMapping),
    blocks: tokens.filter(({ kind }) => kind === "block").map(extentOf),
    linker: module.linker,
    data,
    stackMb,
    inlinesMore: program.routines.some(needsInlining),
    infallible: stackMb === undefined && !some(program.root.body, canFail),
  };
}
