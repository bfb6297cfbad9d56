// Finds which kinds of value, and which blocks, each expression may yield. A name that is looked for in
// the callers may have any value that it gets anywhere, and all maps count as one, with an entry for
// each text that is written as a key.
import type { Block } from "../parse/ast.js";
import {
  BLOCK,
  BUILTIN,
  Flow,
  FlowGraph,
  flowTable,
  MAP,
  NUMBER,
  type Possible,
  STRING,
  SYMBOL,
} from "./flow-graph.js";
import {
  type Binding,
  BUILTINS,
  isLibraryName,
  type Node,
  type Operation,
  type Resolved,
  type Scope,
  type Site,
  type Target,
} from "./ir.js";

export interface Flows {
  of(node: Node): Possible;
  /** The literals that `+` may join. */
  joined: ReadonlySet<Block>;
}

const BUILTIN_RESULTS: Record<string, number> = { get: STRING, chr: STRING, chars: MAP };

class Analysis {
  readonly flows = new Map<Node, Flow>();
  readonly joined = new Set<Block>();
  private readonly constant = flowTable<number>((flow, kinds) => this.graph.add(flow, kinds));
  private readonly result = flowTable<Scope>();
  private readonly parameters = new Map<Scope, (index: number) => Flow>();
  /** Every value of a name. */
  private readonly named = flowTable<string>((flow, name) => {
    if (isLibraryName(name)) this.graph.add(flow, BUILTINS.has(name) ? BUILTIN : NUMBER);
    if (name === "@") this.graph.add(flow, MAP);
  });
  /** The values that guests give a name, which may replace any binding of it. */
  private readonly intruding = flowTable<string>();
  private readonly bound = flowTable<Binding>((flow, { name }) => {
    this.graph.connect(this.intruding(name), flow);
    this.graph.connect(flow, this.named(name));
  });
  /** The values in maps: under numbers, under keys that are not known, under anything but numbers. */
  private readonly numbered = new Flow();
  private readonly unknownKeys = new Flow();
  private readonly unnumbered = new Flow();
  private readonly field = flowTable<string>((flow) => {
    this.graph.connect(this.unknownKeys, flow);
    this.graph.connect(flow, this.unnumbered);
  });

  constructor(
    private readonly program: Resolved,
    private readonly graph: FlowGraph,
  ) {
    graph.connect(this.unknownKeys, this.unnumbered);
    for (const scope of program.scopes) {
      this.parameters.set(scope, flowTable());
      const last = scope.body.map(({ value }) => this.visit(value)).at(-1);
      if (last) graph.connect(last, this.result(scope));
    }
  }

  private parameter(scope: Scope, index: number): Flow {
    return (this.parameters.get(scope) as (index: number) => Flow)(index);
  }

  private visit(node: Node): Flow {
    const flow = this.flowOf(node);
    this.flows.set(node, flow);
    return flow;
  }

  private flowOf(node: Node): Flow {
    switch (node.type) {
      case "number":
        return this.constant(NUMBER);
      case "string":
      case "badString":
        return this.constant(STRING);
      case "symbol":
        return this.constant(SYMBOL);
      case "arguments":
        return this.constant(MAP);
      case "argument":
        return this.parameter(node.scope, node.index);
      case "read":
        return node.binding ? this.bound(node.binding) : this.named(node.name);
      case "assign":
        return this.assign(node.target, this.visit(node.value));
      case "branch":
        return this.result(node.scope);
      case "operation":
        return this.operation(node, this.visit(node.left), this.visit(node.right));
      case "call":
        return this.call(node);
      case "map":
        for (let at = 0; at < node.items.length; at += 2) {
          const value = this.visit(node.items[at + 1]);
          this.visit(node.items[at]);
          this.entries(node.items[at], this.unknownKeys, (entry) => this.graph.connect(value, entry));
        }
        return this.constant(MAP);
      case "unpack":
        this.visit(node.value);
        for (const { key, target } of node.items) {
          this.visit(key);
          if (target) this.entries(key, this.unnumbered, (entry) => this.assign(target, entry));
        }
        return this.constant(MAP);
      case "block": {
        const flow = new Flow();
        this.graph.add(flow, BLOCK, [node.scope]);
        return flow;
      }
      case "choice": {
        const flow = new Flow();
        this.visit(node.test);
        for (const arm of node.arms) this.graph.connect(this.visit(arm), flow);
        return flow;
      }
    }
  }

  private assign({ name, binding, scope }: Target, value: Flow): Flow {
    this.graph.connect(value, binding ? this.bound(binding) : this.named(name));
    if (scope.isGuest && !binding) this.graph.connect(value, this.intruding(name));
    return value;
  }

  /** Calls `use` with each entry that a key may mean; `other` stands for a computed key that is no number. */
  private entries(key: Node, other: Flow, use: (entry: Flow) => void): void {
    if (key.type === "number") use(this.numbered);
    else if (key.type === "string" || key.type === "symbol") use(this.field(key.value));
    else {
      const flow = this.flows.get(key) as Flow;
      this.graph.watch([flow], () => {
        if (flow.kinds & NUMBER) use(this.numbered);
        if (flow.kinds & ~NUMBER) use(other);
      });
    }
  }

  private operation({ operator }: Operation, left: Flow, right: Flow): Flow {
    if (operator !== "+" && operator !== "*") return this.constant(NUMBER);
    const flow = new Flow();
    this.graph.watch([left, right], () => {
      const shared = left.kinds & right.kinds & (operator === "+" ? NUMBER | MAP | BLOCK : NUMBER);
      const blocks = shared & BLOCK ? [...left.blocks, ...right.blocks] : [];
      for (const { literal } of blocks) this.joined.add(literal as Block);
      this.graph.add(flow, shared | (left.kinds & (STRING | SYMBOL)), blocks);
    });
    return flow;
  }

  private call(site: Site): Flow {
    const callee = this.visit(site.callee);
    const context = site.context && this.visit(site.context);
    const args: Flow[] = [];
    for (const arg of site.args) args.push(this.visit(arg));
    const flow = new Flow();
    let known = 0;
    this.graph.watch([callee], () => {
      if (callee.kinds & ~known & MAP && args.length === 1) this.lookUp(site.args[0], flow);
      if (callee.kinds & ~known & BUILTIN) this.callBuiltin(site.callee, args, flow);
      known = callee.kinds;
      for (const scope of callee.blocks) {
        this.graph.connect(this.result(scope), flow);
        if (context) this.graph.connect(context, this.named("$"));
        args.forEach((arg, index) => {
          if (index < scope.arity) this.graph.connect(arg, this.parameter(scope, index));
          if (scope.usesAllArguments || scope.kind === "joinable") this.graph.connect(arg, this.numbered);
        });
      }
    });
    return flow;
  }

  private lookUp(key: Node, result: Flow): void {
    this.entries(key, this.unnumbered, (entry) => this.graph.connect(entry, result));
    if (key.type === "read" && !key.binding) this.graph.connect(this.field(key.name), result);
  }

  private callBuiltin(callee: Node, args: Flow[], result: Flow): void {
    const name = callee.type === "read" && !this.program.assigned.has(callee.name) && callee.name;
    const isKnown = name && BUILTINS.has(name);
    this.graph.add(result, isKnown ? (BUILTIN_RESULTS[name] ?? NUMBER) : NUMBER | STRING | MAP);
    if (!isKnown || name === "chars") this.graph.add(this.numbered, STRING);
    if (!isKnown || name === "if") for (const arg of args.slice(0, 2)) this.graph.connect(arg, result);
  }
}

/** Undefined if the program is too tangled to analyse in `budget` steps. */
export function analyse(program: Resolved, budget: number): Flows | undefined {
  const graph = new FlowGraph(budget);
  const { flows, joined } = new Analysis(program, graph);
  return graph.solve() ? { of: (node) => flows.get(node) as Flow, joined } : undefined;
}
