// Block literals as functions, with their parameters, frames and loops.
import type * as js from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Range } from "../../../source/file.js";
import type { Node, Scope, Site } from "../lower/ir.js";
import type { Generator } from "./generate.js";
import type { Sink } from "./output.js";

interface Signature {
  /** One for each argument that the block picks, or with `isRest` one for them all. */
  names: Name[];
  isRest: boolean;
  isLoop: boolean;
}

export class Blocks {
  private readonly signatures = new Map<Scope, Signature>();
  /** The assignments that have become parameters. */
  readonly parameters = new Set<Node>();
  private readonly detached: { scope: Scope; name: string; factory: Name }[] = [];

  constructor(private readonly generator: Generator) {}

  /** `@` as a whole. A branch is called with none. */
  allArguments(scope: Scope): js.Expression {
    const signature = this.signatures.get(scope);
    return signature ? this.parameter(scope, signature.names[0]) : b.array([]);
  }

  argument(at: Range, scope: Scope, index: number): js.Expression {
    const signature = this.signatures.get(scope);
    if (signature && !signature.isRest) return this.parameter(scope, signature.names[index]);
    return this.generator.out.call(at, "argument", [this.allArguments(scope), b.literal(index)]);
  }

  /** A loop assigns the parameters of an export block. */
  private parameter(scope: Scope, name: Name): js.Expression {
    return scope.isGuest ? b.id(name) : this.generator.out.fix(b.id(name));
  }

  /** Starts an export block over with new arguments. */
  repeat({ at, scope: { host } }: Site, args: js.Expression[]): void {
    const { out } = this.generator;
    const signature = this.signatures.get(host) as Signature;
    const values = signature.isRest ? [b.array(args)] : args;
    const held = values.length > 1 ? values.map((value) => out.hold(at, value, "next")) : values;
    held.forEach((value, index) => {
      const name = signature.names[index];
      out.add(at, name ? b.statement(b.assign(b.id(name), value)) : out.drop(value));
    });
    out.add(at, b.continueWith());
    signature.isLoop = true;
  }

  /** A parameter has the name that the block's first statements give to its argument. */
  private nameParameters(scope: Scope): Name[] {
    const { variables } = this.generator;
    const names: Name[] = [];
    for (const { value: node } of scope.kind === "plain" ? scope.body.slice(0, -1) : []) {
      if (node.type !== "assign" || node.value.type !== "argument") break;
      if (!variables.isConstant(node.target) || names[node.value.index]) continue;
      names[node.value.index] = variables.declared(node.target).variable as Name;
      this.parameters.add(node);
    }
    return Array.from({ length: scope.arity }, (_, index) => names[index] ?? new Name(`arg${index}`));
  }

  private sign(scope: Scope): Signature {
    const { plan, variables } = this.generator;
    const isRest = scope.kind !== "joinable" && !plan.hasParameters(scope);
    let names: Name[];
    if (scope.kind === "joinable") {
      names = [new Name("call")];
      variables.calls.set(scope, names[0]);
    } else names = isRest ? [new Name("args")] : this.nameParameters(scope);
    const signature = { names, isRest, isLoop: false };
    this.signatures.set(scope, signature);
    return signature;
  }

  /** Starts the scope's frame if it needs one, and gives the sink that also ends it. */
  private framed(scope: Scope, sink: Sink, start: () => js.Expression): Sink {
    const { out, plan } = this.generator;
    if (!plan.needsFrame(scope)) return sink;
    const frame = out.hold(scope.at, start(), "frame");
    return (value) => sink(out.linker.call("leave", frame, value));
  }

  branch(scope: Scope, sink: Sink): void {
    const { out, plan } = this.generator;
    const helper = plan.holdsVariables(scope.parent as Scope) ? "enterBranch" : "enter";
    this.generator.writeBody(
      scope,
      this.framed(scope, sink, () => out.call(scope.at, helper, [])),
    );
  }

  private compile(
    scope: Scope,
    name: string,
    captured: js.Expression[],
  ): js.FunctionExpression | js.ArrowFunctionExpression {
    const { out, plan } = this.generator;
    const { at } = scope;
    const params: js.Pattern[] = [];
    const body = out.apart(() => {
      const signature = this.sign(scope);
      for (const argument of signature.names.map(b.id)) {
        params.push(signature.isRest ? { type: "RestElement", argument } : argument);
      }
      if (plan.isEntry) out.add(at, b.statement(out.call(at, "poll", [])));
      const sink = this.framed(scope, b.returns, () => out.call(at, "enter", captured));
      if (plan.setsContext(scope))
        out.add(at, b.statement(out.call(at, "setContext", [{ type: "ThisExpression" }])));
      const statements = out.apart(() => this.generator.writeBody(scope, sink));
      if (!signature.isLoop) out.addAll(statements);
      else out.add(at, b.whileLoop(b.literal(true), statements));
    });
    if (plan.setsContext(scope))
      return b.from(at, { type: "FunctionExpression", params, body: b.block(body) }, { name });
    return b.from(at, b.arrow(params, body), { name });
  }

  private wrapped(scope: Scope, name: string, captured: js.Expression[]): js.Expression {
    const { out } = this.generator;
    const compiled = this.compile(scope, name, captured);
    const isExport = scope.literal?.isExport ?? false;
    if (scope.kind === "joinable") {
      return out.call(scope.at, "joinable", [b.array([compiled]), b.literal(isExport), ...captured]);
    }
    return isExport ? out.call(scope.at, "exported", [compiled]) : compiled;
  }

  /** `name` is what an error report calls the block. */
  literal(scope: Scope, name = "a block"): js.Expression {
    const { out, plan } = this.generator;
    const { at } = scope;
    const captured = plan.captures(scope) ? [out.hold(at, out.call(at, "capture", []), "captured")] : [];
    if (!scope.isDetached) return this.wrapped(scope, name, captured);
    const factory = new Name("makeBlock");
    this.detached.push({ scope, name, factory });
    return b.from(at, b.call(b.id(factory), captured));
  }

  /** Writes a function that makes each literal that was nested too deeply to stand in its place. */
  writeDetached(): void {
    const { out, plan } = this.generator;
    for (const { scope, name, factory } of this.detached) {
      const params: js.Identifier[] = [];
      const body = out.apart(() => {
        if (plan.captures(scope)) params.push(b.id(new Name("captured")));
        out.add(scope.at, b.returns(this.wrapped(scope, name, params)));
      });
      out.add(scope.at, b.functionDeclaration(b.id(factory), params, body));
    }
  }
}
