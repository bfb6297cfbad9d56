// From the forms of one routine to its nodes.

import { descend, type Recursion, unwind } from "../../recursion.js";
import { outline } from "../parse/outline.js";
import type { Branch, Form, FormOf, Step } from "../parse/syntax.js";
import type { Token } from "../parse/tokenize.js";
import { Environment } from "./environment.js";
import {
  type Code,
  NO_EXIT,
  type Node,
  type Routine,
  type Scope,
  type Shape,
  type Variable,
  type Write,
} from "./ir.js";
import { mayRunCode, type Survey } from "./survey.js";

export class RoutineBuilder {
  private readonly nodes: Node[] = [];
  private readonly environment: Environment;

  constructor(
    private readonly survey: Survey,
    moment: number,
  ) {
    this.environment = new Environment(survey, moment);
  }

  main(program: FormOf<"block">): Routine {
    const scope = this.environment.open([]);
    return this.finish(undefined, scope, this.node(program, unwind(this.block(program, "program"))));
  }

  /** The routine that a call runs. If it `delegates`, it only opens the call scope. */
  called(code: Code, delegates: boolean): Routine {
    const { environment, survey } = this;
    const names = code.params.map(({ text }) => survey.name(text));
    const scope = environment.open([code.body], names.concat(survey.argumentLists));
    const params = code.params.map((param) => this.write(param));
    const argumentLists = survey.argumentLists.map((name) => environment.write(code.at, name));
    if (delegates) environment.noteCall();
    const body = delegates ? this.node(code.body, { type: "delegate", code }) : unwind(this.lower(code.body));
    return { ...this.finish(code, scope, body), params, argumentLists };
  }

  inPlace(code: Code): Routine {
    const scope = this.environment.open([code.body], [], "borrowed");
    return this.finish(code, scope, unwind(this.lower(code.body)));
  }

  private finish(code: Code | undefined, scope: Scope, body: Node): Routine {
    const { callees } = this.environment;
    return { code, scope, params: [], argumentLists: [], body, nodes: this.nodes, callees };
  }

  private node({ at, range, remarks, closingRemark }: Form, shape: Shape): Node {
    const node = Object.assign(shape, {
      at,
      range,
      remarks,
      closingRemark,
      kinds: 0,
      exit: NO_EXIT,
      clears: false,
    });
    this.nodes.push(node);
    return node;
  }

  private *lower(form: Form): Recursion<Node> {
    return this.node(form, yield* descend(this.shape(form)));
  }

  private *all(forms: Form[]): Recursion<Node[]> {
    const nodes: Node[] = [];
    for (const form of forms) nodes.push(yield* this.lower(form));
    return nodes;
  }

  private *shape(form: Form): Recursion<Shape> {
    const { environment, survey } = this;
    switch (form.type) {
      case "constant":
        return { type: "constant", value: form.value };
      case "rem":
        return { type: "constant", value: undefined };
      case "variable":
        return { type: "read", place: environment.read(survey.name(form.at.text)) };
      case "call":
        return yield* this.call(form);
      case "list":
      case "tuple":
        return { type: form.type, nodes: yield* this.all(form.forms) };
      case "block":
        return yield* this.block(form, "ordinary");
      case "chain": {
        const first = yield* this.lower(form.first);
        const steps: Step<Node>[] = [];
        for (const step of form.steps) steps.push({ ...step, operand: yield* this.lower(step.operand) });
        return { type: "chain", first, steps };
      }
      case "let":
        return { type: "let", value: yield* this.bound(form.value), write: this.write(form.name) };
      case "unpack": {
        const value = yield* this.bound(form.value);
        return { type: "unpack", value, writes: form.names.map((name) => this.write(name)) };
      }
      case "to": {
        const name = survey.name(form.name.text);
        environment.define(name);
        return { type: "to", name, nameAt: form.name, code: survey.codes.get(form) as Code };
      }
      case "if":
      case "when":
        return yield* this.choice(form);
      case "repeat": {
        const count = yield* this.lower(form.count);
        environment.branch();
        const nodes = yield* this.all(form.forms);
        environment.rejoin();
        return { type: "repeat", count, nodes };
      }
      case "map": {
        const list = yield* this.lower(form.list);
        const names = form.names.map(({ text }) => survey.name(text));
        const scope = environment.open([], names);
        const writes = form.names.map((name) => this.write(name));
        const body = yield* this.lower(form.body);
        environment.close();
        return { type: "map", list, scope, writes, body };
      }
      case "printcode":
        return { type: "printcode", outline: yield* outline(form.subject) };
      default:
        return {
          type: form.type,
          operand: form.operand ? yield* this.lower(form.operand) : this.nothing(form),
        };
    }
  }

  private write(target: Token): Write {
    return this.environment.write(target, this.survey.name(target.text));
  }

  private nothing(form: Form): Node {
    return this.node(form, { type: "constant", value: undefined });
  }

  /** The value of a LET or an argument, where a literal block is not run. */
  private *bound(form: Form): Recursion<Node> {
    if (form.type !== "block") return yield* this.lower(form);
    const code = this.survey.codes.get(form);
    return code ? this.node(form, { type: "code", code }) : this.nothing(form);
  }

  private *block({ forms }: FormOf<"block">, role: Scope["role"]): Recursion<Shape> {
    const scope = this.environment.open(forms, [], role);
    const nodes = yield* this.all(forms);
    this.environment.close();
    return { type: "block", scope, nodes };
  }

  private *call(form: FormOf<"call">): Recursion<Shape> {
    const place = this.environment.read(this.survey.name(form.at.text));
    const args: Node[] = [];
    const extras: Node[] = [];
    for (const argument of form.args) args.push(yield* this.bound(argument));
    const call: Shape = { type: "call", place, args, extras };
    if (form.extras.length > 0 && !mayRunCode(place.name)) {
      const head = this.node({ ...form, range: form.at }, call);
      return { type: "tuple", nodes: [head].concat(yield* this.all(form.extras)) };
    }
    for (const extra of form.extras) extras.push(yield* this.bound(extra));
    return call;
  }

  private *choice(form: FormOf<"if" | "when">): Recursion<Shape> {
    const { environment } = this;
    const branches: Branch<Node>[] = [];
    let boundByAll: Variable[] | undefined;
    const rejoin = (): void => {
      const bound = new Set(environment.rejoin());
      boundByAll = boundByAll?.filter((variable) => bound.has(variable)) ?? [...bound];
    };
    for (const branch of form.branches) {
      const test = yield* this.lower(branch.test);
      // Only the first condition is certain to be evaluated.
      if (branches.length === 0) environment.branch();
      environment.branch();
      branches.push({ at: branch.at, test, body: yield* this.arm(form, branch.body) });
      rejoin();
    }
    environment.branch();
    const otherwise = form.otherwise && (yield* this.arm(form, form.otherwise));
    rejoin();
    if (branches.length > 0) environment.rejoin();
    for (const variable of boundByAll ?? []) environment.assume(variable);
    return { type: form.type, branches, otherwise };
  }

  private *arm(choice: Form, form: Form): Recursion<Node> {
    if (choice.type === "if") return yield* this.lower(form);
    const scope = this.environment.open([form]);
    const body = yield* this.lower(form);
    this.environment.close();
    return this.node(form, { type: "scoped", scope, body });
  }
}
