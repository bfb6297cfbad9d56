// Ties each read to its binding where the text alone decides it. A plain block runs its statements in
// order with no jumps, and a literal copies the frame, so a name that the block or a plain block around it
// has already assigned is never looked for in a caller.
import type * as ast from "../parse/ast.js";
import { type Binding, type Node, type Resolved, Scope, type Site, type Target } from "./ir.js";

/** A literal deeper than this in expressions starts again at the top, as engines cannot parse any depth. */
const DETACH_DEPTH = 80;
const MAX_PARAMETERS = 16;

function parameterIndex(key: ast.Expression): number | undefined {
  const isSmall = key.type === "number" && Number.isInteger(key.value) && key.value < MAX_PARAMETERS;
  return isSmall && key.value >= 0 ? Math.abs(key.value) : undefined;
}

class Resolver {
  readonly scopes: Scope[] = [];
  readonly rewritten = new Set<string>();
  /** The latest binding of each name, for each scope that is being read. */
  private readonly frames = new Map<Scope, Map<string, Binding>>();
  private readonly detached: Scope[] = [];
  private scope: Scope;
  private depth = 0;
  private step = 0;

  constructor(
    private readonly program: ast.Program,
    private readonly isJoinable: (block: ast.Block) => boolean,
  ) {
    this.scope = new Scope(0, "top", program.at);
    this.scopes.push(this.scope);
    this.fill(this.scope, false);
    for (const scope of this.detached) this.fill(scope, scope.isGuest);
  }

  private fill(scope: Scope, endsGuest: boolean): void {
    const outer = this.scope;
    const statements = (scope.literal ?? this.program).body;
    this.scope = scope;
    this.frames.set(scope, new Map());
    for (let index = 0; index < statements.length; index++) {
      const { value, ...comments } = statements[index];
      const isLast = index === statements.length - 1;
      const nodes = (!isLast && this.parameters(value)) || [this.node(value, isLast && endsGuest)];
      for (const node of nodes) scope.body.push({ value: node, ...(node === nodes[0] && comments) });
    }
    this.frames.delete(scope);
    this.scope = outer;
  }

  private open(block: ast.Block, isBranch: boolean): Scope {
    const kind = !isBranch && this.isJoinable(block) ? "joinable" : block.isExport ? "export" : "plain";
    const scope = new Scope(this.scopes.length, kind, block.at, this.scope, block, isBranch);
    scope.step = this.step;
    this.scopes.push(scope);
    return scope;
  }

  private lookUp(name: string): Binding | undefined {
    for (let scope = this.scope; ; scope = scope.parent as Scope) {
      const binding = this.frames.get(scope)?.get(name);
      if (binding || name === "@" || scope.kind !== "plain" || scope.isDetached) return binding;
    }
  }

  /** Whether an expression is `@`, and that is still the map which the call made. */
  private isArguments(expression: ast.Expression): boolean {
    const hasOwn = this.scope.kind === "plain" || this.scope.kind === "export";
    return hasOwn && expression.type === "name" && expression.name === "@" && !this.lookUp("@");
  }

  private argument(at: ast.Expression["at"], index: number): Node {
    this.scope.arity = Math.max(this.scope.arity, index + 1);
    return { type: "argument", at, scope: this.scope, index };
  }

  /** Makes `[ a b ] = @` an assignment for each name. */
  private parameters(statement: ast.Expression): Node[] | undefined {
    if (statement.type !== "unpack" || !this.isArguments(statement.value)) return undefined;
    const { at, pattern } = statement;
    if (pattern.some(({ key, value }) => parameterIndex(key) === undefined || value.type !== "name")) {
      return undefined;
    }
    return pattern.map(({ key, value }) => ({
      type: "assign",
      at,
      value: this.argument(at, parameterIndex(key) as number),
      target: this.target(value as ast.Name),
    }));
  }

  private target({ at, name }: ast.Name): Target {
    const { scope } = this;
    if (!scope.firstWrites.has(name)) scope.firstWrites.set(name, ++this.step);
    // `$` may be set by any call, and an export block's `@` ends with the block.
    if ((scope.kind === "plain" && name !== "$") || (scope.kind === "export" && name === "@")) {
      const binding = { name, scope };
      scope.bindings.push(binding);
      this.frames.get(scope)?.set(name, binding);
      return { at, name, scope, binding };
    }
    if (scope.kind !== "top" || scope.writes.has(name)) this.rewritten.add(name);
    scope.writes.add(name);
    return { at, name, scope, binding: undefined };
  }

  private read(expression: ast.Name): Node {
    const { scope } = this;
    const { at, name } = expression;
    if (this.isArguments(expression)) {
      scope.usesAllArguments = true;
      return { type: "arguments", at, scope };
    }
    const [binding, followsWrite] = [this.lookUp(name), scope.writes.has(name)];
    const read = { type: "read", at, name, scope, binding, followsWrite } as const;
    scope.reads.push(read);
    return read;
  }

  private node(expression: ast.Expression, isTail = false): Node {
    const { at } = expression;
    let node: Node;
    this.depth++;
    switch (expression.type) {
      case "name":
        node = this.read(expression);
        break;
      case "assign":
        node = {
          type: "assign",
          at,
          value: this.node(expression.value),
          target: this.target(expression.target),
        };
        break;
      case "operation":
        node = { ...expression, left: this.node(expression.left), right: this.node(expression.right) };
        break;
      case "map":
        node = {
          type: "map",
          at,
          items: this.nodes(expression.items.flatMap(({ key, value }) => [key, value])),
        };
        break;
      case "unpack":
        node = this.unpack(expression);
        break;
      case "block":
        node = this.block(expression);
        break;
      case "call":
        node = this.call(expression, isTail);
        break;
      default:
        node = expression;
    }
    this.depth--;
    return node;
  }

  private nodes(expressions: ast.Expression[]): Node[] {
    const nodes: Node[] = [];
    for (const expression of expressions) nodes.push(this.node(expression));
    return nodes;
  }

  private unpack({ at, pattern, value }: ast.Unpack): Node {
    const node: Node = { type: "unpack", at, value: this.node(value), items: [] };
    for (const { key, value } of pattern) {
      node.items.push({
        key: this.node(key),
        target: value.type === "name" ? this.target(value) : undefined,
      });
    }
    return node;
  }

  private block(block: ast.Block): Node {
    const scope = this.open(block, false);
    scope.isDetached = this.depth > DETACH_DEPTH;
    if (scope.isDetached) this.detached.push(scope);
    else this.fill(scope, scope.isGuest);
    return { type: "block", at: block.at, scope };
  }

  private isChoice(expression: ast.Expression): boolean {
    if (expression.type !== "call" || this.program.assigned.has("if")) return false;
    const { callee, context, args } = expression;
    return callee.type === "name" && callee.name === "if" && context !== undefined && args.length === 2;
  }

  private call(call: ast.Call, isTail: boolean): Node {
    const { at, callee, context, args } = call;
    if (this.isChoice(call)) {
      const [test, yes, no] = this.nodes([context as ast.Expression, ...args]);
      return { type: "choice", at, test, arms: [yes, no], isCalled: false };
    }
    if (callee.type === "call" && this.isChoice(callee) && !context && args.length === 0) {
      const test = this.node(callee.context as ast.Expression);
      const [yes, no] = callee.args;
      // A literal copies the frame when it is evaluated, so what follows it must not be able to assign.
      const first = this.arm(yes, call, isTail, no.type === "block" || no.type === "name");
      const arms: [Node, Node] = [first, this.arm(no, call, isTail, true)];
      return { type: "choice", at: callee.at, test, arms, isCalled: true };
    }
    const index = args.length === 1 && !context ? parameterIndex(args[0]) : undefined;
    if (index !== undefined && this.isArguments(callee)) return this.argument(at, index);
    return this.site(call, this.node(callee), context && this.node(context), this.nodes(args), isTail);
  }

  private arm(arm: ast.Expression, call: ast.Call, isTail: boolean, mayInline: boolean): Node {
    // An export block must put `$` back, which takes a real call.
    const restores = arm.type === "block" && arm.isExport && this.program.assigned.has("$");
    if (arm.type !== "block" || !mayInline || restores || this.depth > DETACH_DEPTH) {
      return this.site(call, this.node(arm), undefined, [], isTail);
    }
    const scope = this.open(arm, true);
    this.fill(scope, isTail && arm.isExport);
    return { type: "branch", at: arm.at, scope };
  }

  private site(
    { at }: ast.Call,
    callee: Node,
    context: Node | undefined,
    args: Node[],
    isTail: boolean,
  ): Site {
    const site: Site = {
      type: "call",
      at,
      scope: this.scope,
      callee,
      context,
      args,
      isTail,
      step: this.step,
    };
    this.scope.sites.push(site);
    return site;
  }
}

export function resolve(program: ast.Program, isJoinable: (block: ast.Block) => boolean): Resolved {
  const { scopes, rewritten } = new Resolver(program, isJoinable);
  return { scopes, rewritten, assigned: program.assigned };
}
