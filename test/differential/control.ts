// Assignments, branches, loops and returns: the forms that need more than a template.
import { type Part, type Piece, prelude, textOf } from "./piece.js";
import { isBelow, kindOf } from "./plan.js";
import type { Form, Scope, Writer } from "./writer.js";

/** Text that may make a list or a map grow under its loop: a push, a computed key, or a stored block. */
const MAY_GROW = /\+[()]|= \w+\.\.|\b([fgh]2?|r|pick)\b/;

/** A list that is joined to an element for each of its own doubles, though its loop sees none of that. */
function mayDouble(text: string): boolean {
  return [...text.matchAll(/[=!]\^? (\w+) (?=.*\+ )/g)].some(([, name]) => kindOf(name) === "list");
}

export function inner(scope: Scope, changes: Partial<Scope>): Scope {
  return {
    ...scope,
    defined: new Set(scope.defined),
    nesting: scope.nesting - 1,
    optional: true,
    ...changes,
  };
}

export function declare(writer: Writer, scope: Scope, name: string): Part[] {
  const value = writer.value(kindOf(name), { ...scope, height: scope.height - 1 });
  scope.defined.add(name);
  return [`= ${name} `, value];
}

export function branch(writer: Writer, scope: Scope, result: string): Part[] {
  const { dice } = writer;
  const within = inner(scope, { result, height: 2 });
  return writer.maybe(() => {
    if (dice.chance(0.2)) return ["."];
    if (dice.chance(0.15)) return ["{: ", writer.value(result, within), " }"];
    const body = writer.statements(dice.between(1, 3), within);
    return ["{\n", ...body, ...(dice.chance(0.4) ? [":= ", writer.value(result, within), "\n"] : []), "}"];
  });
}

export function pairs(writer: Writer, scope: Scope, result: string): Part[] {
  const within = inner(scope, { height: 2 });
  const pair = (): Part[] => [writer.value("boolean", within), " ", ...branch(writer, within, result), "\n"];
  return writer.maybe(() => ["{\n", ...Array.from({ length: writer.dice.between(1, 3) }, pair).flat(), "}"]);
}

function mayLoop(scope: Scope): boolean {
  return scope.nesting > 0 && scope.loops < (scope.rank === "program" ? 2 : 1);
}

function loopScope(scope: Scope): Scope {
  return inner(scope, { result: "number", loops: scope.loops + 1, recursions: undefined });
}

/** No other running loop has this counter, even if all blocks share one namespace. */
function counter(letter: "i" | "j", scope: Scope): string {
  return scope.rank === "program" ? `${letter}${scope.loops}` : `${letter}_${scope.rank}`;
}

function exitAfter(writer: Writer, name: string, last: bigint): string {
  const exits = [`:+ ? > ${name} ${last} {: ${name} } .`, `:- -. <= ${name} ${last}`];
  return `${writer.plan.classic ? exits[0] : writer.dice.pick(exits)}\n`;
}

/** Starts from which a counter crosses an edge, or just reaches it. */
const STARTS = [2n ** 31n - 3n, 2n ** 53n - 3n, -(2n ** 53n) - 2n, 2n ** 63n - 12n];

/** A loop over a list or a map. `changes` are templates, one of which starts the body. */
function walk(
  writer: Writer,
  scope: Scope,
  over: Part[] | undefined,
  element: string,
  changes: string[] = [],
): Part[] | undefined {
  if (!over || scope.keepsCursor || !mayLoop(scope)) return undefined;
  writer.cursor = element;
  const within = loopScope(scope);
  const body: Piece[] = [
    { kind: "statement", parts: writer.fillOne(changes, { ...within, height: 1 }) ?? [] },
  ];
  body.push(...writer.statements(writer.dice.between(1, 3), within));
  writer.cursor = undefined;
  const head = [writer.plan.classic ? "~( " : "~ ", ...over];
  const text = body.map(textOf).join("");
  if (!MAY_GROW.test(text) && !mayDouble(text)) return [...head, " {\n", ...body, "}"];
  const name = counter("j", scope);
  const exit = `= ${name} + ${name} 1\n${exitAfter(writer, name, scope.loops > 0 ? 6n : 50n)}`;
  return [prelude(`= ${name} 0`), ...head, " {\n", exit, ...body, "}"];
}

function listChanges(list: string): string[] {
  const changes = ["-( @", "-) @", "+( @ _", "+) @ + _ 1", "+( @ .| -( @ 0", "-( @ -( @", "+) @ .| -) @ 0"];
  changes.push("? > $ @ 1 { - @ 1 } .", "? > $ @ 0 { - @ / $ @ 2 } .", "= @ (> @ 1", "+( @ 1 +( @ 2 -( @");
  return changes.flatMap((change) => {
    const text = change.replaceAll("@", list);
    return [`;; _ ${text}`, `;; _ ? == 0 % _ 3 { ${text} } .`];
  });
}

function tableChanges(table: string): string[] {
  const changes = ["- @ _", '= t + _ "0" = @..t 1', '= t + "0" _ = @..t 1', '= @.b 1 - @ "b"', "= @.zz $ @"];
  return changes.map((change) => `; _ ${change.replaceAll("@", table)}`);
}

/** `(|` and `(-` of the classic dialect. They walk a copy, which their operand cannot lengthen. */
function comprehension(command: string, kind: string): Form {
  return (writer, scope) => {
    const list = !scope.keepsCursor && mayLoop(scope) && writer.fill(`${command} (< LIST 9 `, scope);
    if (!list) return undefined;
    writer.cursor = "number";
    const operand = writer.value(kind, { ...loopScope(scope), height: scope.height - 1 });
    writer.cursor = undefined;
    return [...list, operand];
  };
}

const RETURNS = [":+ ? BOOLEAN {: RESULT } .", ":+ ? BOOLEAN . { := RESULT }", ":+ ? BOOLEAN {: RESULT } ."];
const EMPTY_RETURNS = [":- -. BOOLEAN", ":- x", ":- ANY", ":= RESULT"];
const WALKS = {
  element: ["LIST", "number"],
  word: ["%/ STRING", "string"],
  object: ["OBJECTS", "object"],
  key: ["TABLE", "string"],
  name: ["__", "string"],
};

export const CONTROL: Record<string, Form> = {
  assign(writer, scope) {
    const { names, signatures, features } = writer.plan;
    const name = writer.dice.pick(names.filter((one) => one !== "r" && isBelow(kindOf(one), scope.rank)));
    if (scope.nesting <= 0 && kindOf(name) in signatures) return undefined;
    // After a `!!` in the value, the name would be new only to the namespace that was left.
    return features.has("enter") && !scope.defined.has(name) ? undefined : declare(writer, scope, name);
  },

  swap(writer, scope, kind) {
    const name = kind === "spare" ? "x" : writer.variable(kind, scope);
    if (!name || scope.keepsCursor || writer.plan.classic) return undefined;
    writer.cursor = kind === "spare" ? undefined : kind;
    const value = writer.value(kind === "spare" ? "number" : kind, { ...scope, height: scope.height - 1 });
    writer.cursor = undefined;
    return [`=^ ${name} `, value];
  },

  choice(writer, scope, result) {
    const head = scope.nesting > 0 && writer.fill("? BOOLEAN ", scope);
    const next = (): Part[] => branch(writer, scope, result || "any");
    return head ? [...head, ...next(), " ", ...next()] : undefined;
  },

  select: (writer, scope, result) =>
    scope.nesting > 0 ? [writer.plan.classic ? "?? " : "? ", ...pairs(writer, scope, result)] : undefined,

  return(writer, scope) {
    const { result, optional } = scope;
    const returns = [...RETURNS, ...(optional ? EMPTY_RETURNS : [])];
    if (result === "number")
      returns.push(":+ SELECT_NUMBER", ":+ CHOICE_NUMBER", ":+ COUNT", ":+ EACH_ELEMENT");
    return result
      ? writer.fill(writer.dice.pick(returns).replace("RESULT", result.toUpperCase()), scope)
      : undefined;
  },

  count(writer, scope) {
    const { dice } = writer;
    if (writer.plan.classic) return walk(writer, scope, [`(: 0 1 ${dice.between(0, 6)}`], "number");
    if (!mayLoop(scope)) return undefined;
    const fixed = dice.chance(0.7);
    const times = scope.rank === "program" && scope.loops === 0 ? [2, 3, 5, -4, 12, 45] : [1, 2, 3, 4, -3];
    const head = writer.fill(fixed ? `~ ${dice.pick(times)}` : "~ % NUMBER 5", scope) ?? [];
    if (fixed) writer.cursor = "number";
    return writer.maybe(() => {
      writer.cursor = "number";
      return [...head, " {\n", ...writer.statements(dice.between(1, 4), loopScope(scope)), "}"];
    });
  },

  while(writer, scope) {
    if (!mayLoop(scope)) return undefined;
    const { dice, plan } = writer;
    const name = counter("i", scope);
    const first =
      plan.features.has("edges") && dice.chance(0.4) ? dice.pick(STARTS) : dice.pick([0n, 0n, -2n]);
    const last = first + BigInt(dice.between(0, scope.rank === "program" ? 9 : 3));
    const keepsCursor = scope.keepsCursor || (writer.cursor === "number" && dice.chance(0.5));
    if (!keepsCursor || writer.cursor !== "number") writer.cursor = undefined;
    const within = { ...loopScope(scope), keepsCursor };
    if (!plan.features.has("enter")) within.defined.add(name);
    const body = writer.maybe(() => writer.statements(dice.between(1, 4), within));
    const [start, step] = [prelude(`= ${name} ${first}`), `= ${name} + ${name} 1\n`];
    if (plan.classic) return [start, `~? < ${name} ${last} {\n`, ...body, step, "}"];
    const exit = exitAfter(writer, name, last);
    const orders = [
      [exit, ...body, step],
      [step, exit, ...body],
      [...body, step, exit],
    ];
    return [start, "~ {\n", ...dice.pick(orders), "}"];
  },

  each(writer, scope, what) {
    const [over, element] = WALKS[what];
    if (writer.plan.classic && ["key", "name"].includes(what)) return undefined;
    return walk(writer, scope, writer.fill(over, scope), element, what === "object" ? [] : [";; _"]);
  },

  changing(writer, scope, kind) {
    const name = writer.variable(kind, scope);
    if (!name || (kind === "table" && writer.plan.classic)) return undefined;
    if (kind === "list") return walk(writer, scope, [name], "number", listChanges(name));
    return walk(writer, scope, [name], "string", tableChanges(name));
  },

  long: ({ dice }) => [`( ${Array.from({ length: dice.between(40, 70) }, (_, i) => i).join(" ")} )`],

  drain(writer, scope) {
    const change = writer.dice.pick(["-( VAR_LIST", "+( VAR_LIST _", "+) VAR_LIST .| -( VAR_LIST 0"]);
    const parts = writer.fill(`~ ${writer.dice.between(15, 45)} { ${change} } ;; VAR_LIST`, scope);
    if (!parts || scope.loops > 0 || scope.rank !== "program") return undefined;
    writer.cursor = "number";
    return parts;
  },

  open(writer, scope, what) {
    if (what === "choice") {
      const head = scope.nesting > 0 && writer.fill("? TEST ", scope);
      return head
        ? [...head, ...branch(writer, scope, "any"), " ", ...branch(writer, scope, "any")]
        : undefined;
    }
    const head = !scope.keepsCursor && mayLoop(scope) && writer.fill("~ RANGE {\n;; _\n", scope);
    if (!head) return undefined;
    writer.cursor = undefined;
    const body = writer.statements(2, loopScope(scope));
    writer.cursor = undefined;
    return [...head, ...body, "}"];
  },

  collect: comprehension("(|", "number"),
  filter: comprehension("(-", "boolean"),
};
