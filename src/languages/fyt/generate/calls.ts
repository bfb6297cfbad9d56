// Calls: of a map, of a function, and of what may be either.
import type * as js from "estree";
import * as b from "../../../codegen/js/builders.js";
import { FUNCTION, isOnly, MAP } from "../lower/flow-graph.js";
import type { Read, Site } from "../lower/ir.js";
import type { Generator, Operand } from "./generate.js";
import { oneIf } from "./operators.js";
import type { Sink } from "./output.js";

/** An engine takes at most 65,535 arguments that are written out. */
const MAX_ARGUMENTS = 10_000;

/** The only argument, if it is a name that may have no value. A map then takes it as a symbol. */
function bareName({ plan }: Generator, { args, callee }: Site): Read | undefined {
  const [key] = args;
  const isBare = args.length === 1 && key.type === "read" && !plan.isSet(key);
  return isBare && plan.possible(callee).kinds & MAP ? key : undefined;
}

function mapAndKey(generator: Generator, site: Site, callee: Operand): Operand[] {
  const { out, plan, variables } = generator;
  const [key] = site.args;
  const bare = bareName(generator, site);
  if (bare) return [callee, variables.read(bare, () => out.symbol(bare.name))];
  if (isOnly(plan.possible(site.callee), MAP) || generator.isPlain(key)) return [callee, key];
  // What cannot be called fails before its argument is evaluated.
  return [out.call(site.at, "asMap", [generator.operand(callee)], [site.callee.at]), key];
}

interface Parts {
  callee: js.Expression;
  context: js.Expression | undefined;
  args: js.Expression[];
}

/** The callee as a function, the context if there is one, and the arguments. */
function operandsOf(generator: Generator, site: Site, callee: Operand): Operand[] {
  const { out, plan, variables } = generator;
  const { at } = site;
  let context: Operand | undefined = site.context;
  let args: Operand[] = site.args;
  let checked = callee;
  if (!isOnly(plan.possible(site.callee), FUNCTION)) {
    const bare = bareName(generator, site);
    let value = generator.operand(callee);
    if (context || bare) value = out.hold(at, value, "callee");
    if (context) context = out.hold(at, generator.operand(context), "given");
    if (bare)
      args = [variables.read(bare, () => out.call(bare.at, "bareName", [value, b.literal(bare.name)]))];
    checked = out.call(at, "callable", [value, b.literal(args.length)], [site.callee.at]);
  }
  return context ? [checked, context, ...args] : [checked, ...args];
}

function toParts({ context }: Site, values: js.Expression[]): Parts {
  return { callee: values[0], context: context && values[1], args: values.slice(context ? 2 : 1) };
}

function invoke({ at, callee: { at: blamed } }: Site, { callee, context, args }: Parts): js.Expression {
  const given = context ?? b.literal(undefined);
  let call: js.Expression;
  if (args.length > MAX_ARGUMENTS) call = b.method(callee, "apply", [given, b.array(args)]);
  // Called plainly, `name.value` would get the Variable as its context.
  else if (context || callee.type === "MemberExpression") call = b.method(callee, "call", [given, ...args]);
  else call = b.call(callee, args);
  return b.from(at, call, { operands: [blamed] });
}

function handOver(
  { out }: Generator,
  site: Site,
  helper: "tailCall" | "keepingContext",
  parts: Parts,
): js.Expression {
  const args = [parts.callee, parts.context ?? b.literal(undefined), b.array(parts.args)];
  return out.call(site.at, helper, args, [site.callee.at]);
}

/** `callee` is given if it has been compiled already. */
export function call(generator: Generator, site: Site, callee: Operand = site.callee): js.Expression {
  const { out, plan } = generator;
  const { at, context, args } = site;
  const { kinds } = plan.possible(site.callee);
  if (args.length === 1 && !context && kinds & MAP && !(kinds & FUNCTION)) {
    return out.call(at, "lookUp", generator.operands(at, mapAndKey(generator, site, callee)), [
      site.callee.at,
    ]);
  }
  const isHasKey = site.callee.type === "read" && site.callee.name === "has_key";
  if (isHasKey && context && args.length === 1 && !plan.program.assigned.has("has_key")) {
    return oneIf(out.call(at, "contains", generator.operands(at, [context, args[0]])));
  }
  return callFunction(generator, site, generator.operands(at, operandsOf(generator, site, callee)));
}

function callFunction(generator: Generator, site: Site, values: js.Expression[]): js.Expression {
  const { out, plan } = generator;
  const found = toParts(site, values);
  if (site.isTail) {
    return plan.calls.tailForm(site) === "deferred"
      ? handOver(generator, site, "tailCall", found)
      : invoke(site, found);
  }
  if (plan.restoresContext(site)) return handOver(generator, site, "keepingContext", found);
  const result = invoke(site, found);
  return plan.calls.mayBeDeferred(site) ? b.logical("??", result, out.call(site.at, "resume", [])) : result;
}

/** A call whose value goes to `sink`. An export block that ends by calling itself is a loop. */
export function writeCall(generator: Generator, site: Site, sink: Sink, callee: Operand = site.callee): void {
  const { out, plan, blocks } = generator;
  const { at } = site;
  if (!site.isTail || plan.calls.tailForm(site) !== "loop") {
    out.add(at, sink(call(generator, site, callee)));
    return;
  }
  if (!generator.isPlain(site.callee)) out.add(at, out.drop(generator.operand(callee)));
  blocks.repeat(site, generator.operands(at, site.args));
}
