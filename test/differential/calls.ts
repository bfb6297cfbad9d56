// Stored blocks, the many ways to run them, and namespaces as values.
import { inner, pairs } from "./control.js";
import type { Part } from "./piece.js";
import { isBelow, kindOf } from "./plan.js";
import type { Form, Scope, Writer } from "./writer.js";

const CALLABLE = ["leaf", "middle", "outer"];

function holds(names: Iterable<string>, needs: string[]): boolean {
  const held = new Set(names);
  return needs.every((name) => held.has(name));
}

/** The entries of a literal map: the names that are needed and a few more, in no fixed order. */
function entries(writer: Writer, scope: Scope, needs: string[]): Part[] {
  const { dice, plan } = writer;
  const names = [...new Set([...needs, ...dice.some(["a", "c", "x", "y"], 0.15)])];
  const lends = plan.features.has("namespaces") && holds(scope.defined, plan.fields);
  return (dice.chance(0.5) ? dice.shuffle(names) : names).flatMap((name) => {
    if (lends && kindOf(name) === "object" && dice.chance(0.5)) return [`${name} __ `];
    if (scope.defined.has(name) && dice.chance(0.5)) return [`${name} ${name} `];
    return [`${name} `, writer.value(kindOf(name) || "number", { ...scope, height: scope.height - 1 }), " "];
  });
}

/** Accounts for what a block does to the cursor. False if it cannot run here. */
function runs(writer: Writer, scope: Scope, kind: string): boolean {
  const { cursor } = writer.plan.signatures[kind];
  if (cursor === "reads" && writer.cursor !== "number") return false;
  if (cursor === "clobbers" && scope.keepsCursor) return false;
  if (cursor === "clobbers" || writer.cursor !== "number") writer.cursor = undefined;
  return true;
}

function blockAndMap(writer: Writer, scope: Scope, kind: string): Part[] | undefined {
  const { dice, plan } = writer;
  const { needs } = plan.signatures[kind];
  const block = kind.toUpperCase();
  if (plan.features.has("sharedCalls") && holds(scope.defined, needs) && dice.chance(0.5)) {
    return writer.fill(`: ${block} __`, scope);
  }
  const methods = plan.fields.filter((name) => kindOf(name) === kind);
  if (plan.features.has("objects") && holds(plan.fields, needs) && dice.chance(0.5)) {
    const calls = methods.flatMap((name) => [`: VAR_OBJECT.${name} VAR_OBJECT`, `: CURSOR_OBJECT.${name} _`]);
    return writer.fillOne([...calls, `: ${block} OBJECT`], scope);
  }
  const head = writer.fillOne(
    [block, ...methods.map((name) => `VAR_OBJECT.${name}`)].map((one) => `: ${one} [ `),
    scope,
  );
  return head && [...head, ...entries(writer, scope, needs), "]"];
}

function storedBlock(writer: Writer, kind: string, nesting: number): Part[] {
  const { needs, result, cursor } = writer.plan.signatures[kind];
  const scope: Scope = {
    defined: new Set(needs),
    rank: kind,
    result,
    optional: result === "any",
    height: 2,
    nesting,
    loops: 0,
    keepsCursor: cursor !== "clobbers",
    recursions: kind === "recursive" ? { left: 2 } : undefined,
  };
  writer.cursor = cursor === "reads" ? "number" : undefined;
  if (kind === "select") return pairs(writer, scope, "number");
  const base = scope.recursions
    ? writer.maybe(() => writer.fill(":+ ? <= depth 0 {: INTEGER } .\n", scope))
    : [];
  if (!scope.recursions && writer.dice.chance(0.25)) return ["{: ", writer.value(result, scope), " }"];
  const body = writer.statements(writer.dice.between(0, 2 + nesting), scope);
  const last = (scope.recursions && writer.fillOne(["+ RECURSE NUMBER", "RECURSE"], scope)) || [
    writer.value(result, scope),
  ];
  return ["{\n", ...(base ?? []), ...body, ":= ", ...last, "\n}"];
}

export const CALLS: Record<string, Form> = {
  /** A block is not run where it is written, so it leaves the cursor alone. */
  literal(writer, scope, kind) {
    const known = writer.cursors.length;
    const parts = storedBlock(writer, kind, Math.min(scope.nesting - 1, 2));
    writer.cursors.length = known;
    return parts;
  },

  record: (writer, scope) => ["[ ", ...entries(writer, scope, writer.plan.fields), "]"],

  self: (writer, scope) => (holds(scope.defined, writer.plan.fields) ? ["__"] : undefined),

  call(writer, scope, result) {
    const fits = (kind: string): boolean =>
      result === "any" || writer.plan.signatures[kind].result === result;
    const kind = writer.dice.pick(CALLABLE.filter((one) => fits(one) && writer.variable(one, scope)));
    const parts = kind && blockAndMap(writer, scope, kind);
    return parts && runs(writer, scope, kind) ? parts : undefined;
  },

  /** A stored block as a branch, a loop body or a select. */
  run(writer, scope) {
    const { classic, signatures } = writer.plan;
    const kind = writer.dice.pick(["leaf", "middle", "select"]);
    const name = writer.variable(kind, scope);
    if (!name || !holds(scope.defined, signatures[kind].needs)) return undefined;
    const [select, other] = [classic ? "??" : "?", writer.variable(kind, scope)];
    const uses =
      kind === "select"
        ? [`${select} ${name}`, `${select} ${name}`, `: ${name} __`]
        : [`? BOOLEAN ${name} ${other}`, `? BOOLEAN . ${name}`, `~ 3 ${name}`, `~ ${name}`];
    const use = writer.dice.pick(
      signatures[kind].result === "any" && kind !== "select" ? uses.slice(0, 3) : uses,
    );
    const parts = writer.fill(use, scope);
    if (use.startsWith("~ 3")) writer.cursor = "number";
    return runs(writer, scope, kind) ? parts : undefined;
  },

  /** `depth` counts down, and nothing else assigns to it. */
  recurse(writer, scope, how) {
    const { needs } = writer.plan.signatures.recursive;
    const isInside = scope.recursions !== undefined && scope.recursions.left-- > 0;
    if (!isInside && (how === "shared" || !writer.variable("recursive", scope))) return undefined;
    const depth = isInside ? "- depth 1" : writer.dice.between(1, scope.loops > 0 ? 2 : 4);
    const parts =
      how === "shared"
        ? ["= depth - depth 1 ;; : r __ = depth + depth 1"]
        : [`: r [ r r depth ${depth} `, ...entries(writer, scope, needs), "]"];
    return runs(writer, scope, "recursive") ? parts : undefined;
  },

  /** The copy has every name, as a caller that shares the namespace may go on in it. */
  enter(writer, scope) {
    const counters = ["0", "1", `_${scope.rank}`].flatMap((end) => [`i${end}`, `j${end}`]);
    const names = new Set([...writer.plan.names, ...counters, "depth", ...scope.defined]);
    names.delete("a");
    return writer.fill(`!! [ ${[...names].map((name) => `${name} ${name}`).join(" ")} a NUMBER ]`, scope);
  },

  /** Works inside an object, and comes back. */
  visit(writer, scope) {
    const object = writer.variable("object", scope);
    if (!object || scope.nesting <= 0 || !isBelow("object", scope.rank)) return undefined;
    const back = `back_${scope.rank}${scope.nesting}`;
    const defined = new Set([...writer.plan.fields, back]);
    const body = writer.statements(2, inner(scope, { defined, result: undefined, recursions: undefined }));
    return [`= ${object}.${back} __\n!! ${object}\n`, ...body, `!! ${back}`];
  },
};
