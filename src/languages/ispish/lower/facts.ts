// Infers the kinds of every node and variable, so that the generator can drop checks, and how each node
// treats the exit flag. The facts only grow, from round to round, until they hold for the whole program.
import type { Operator } from "../parse/syntax.js";
import {
  ANY_EXIT,
  CODE,
  DATA,
  FINAL_EXIT,
  FULL_LIST,
  GAPPED_LIST,
  isOnly,
  isShared,
  type Kinds,
  kindsAt,
  LIST,
  type Name,
  NO_EXIT,
  NOTHING,
  type Node,
  type NodeOf,
  NUMBER,
  NUMBER_LIST,
  type Program,
  type Routine,
  SCALAR,
  type Scope,
  STRING,
  savedBy,
  savesAllLent,
  type Variable,
} from "./ir.js";

/** After this many, every variable and result is taken to be anything, which keeps the time linear. */
const MAX_ROUNDS = 16;

function itemKinds(list: Kinds): Kinds {
  if (isOnly(list & LIST, NUMBER_LIST)) return NUMBER | NOTHING;
  return SCALAR | FULL_LIST | NOTHING | (list & GAPPED_LIST);
}

export function resultKinds(operator: Operator, left: Kinds): Kinds {
  return operator === "." ? itemKinds(left) : NUMBER;
}

export function listKinds(items: Node[]): Kinds {
  const kinds = items.reduce((all, item) => all | item.kinds, 0);
  return kinds & (NOTHING | GAPPED_LIST) ? LIST : isOnly(kinds, NUMBER) ? NUMBER_LIST : FULL_LIST;
}

/** The last value that is not nothing. */
function followedBy(before: Kinds, next: Kinds): Kinds {
  return next & NOTHING ? before | (next & ~NOTHING) : next;
}

function blockKinds(nodes: Node[]): Kinds {
  let soFar = NOTHING;
  let atExits = 0;
  for (const { kinds, exit } of nodes) {
    soFar = followedBy(soFar, kinds);
    if (exit !== NO_EXIT) atExits |= exit === FINAL_EXIT ? kinds & ~NOTHING : soFar;
  }
  return soFar | atExits;
}

function worstExit(nodes: Node[]): number {
  return nodes.reduce((worst, { exit }) => Math.max(worst, exit), NO_EXIT);
}

class Inference {
  changed = false;

  constructor(
    private readonly program: Program,
    private readonly argumentLists: Name[],
  ) {}

  routine({ code, scope, params, argumentLists, body, nodes }: Routine): void {
    const [word] = code?.names ?? [];
    params.forEach(({ variable }, index) => {
      this.bind(variable, word.argumentKinds[index] ?? 0);
    });
    for (const { variable } of argumentLists)
      this.bind(variable, LIST | (variable.name.blocks.length > 0 ? CODE : 0));
    this.scope(scope);
    for (const node of nodes) node.kinds = this.visit(node);
    for (const name of code?.names ?? []) {
      name.results = this.grow(name.results, body.kinds | (this.argumentLists.includes(name) ? LIST : 0));
    }
    if (scope.role === "borrowed" && (body.exit !== NO_EXIT || body.clears) && !this.program.passesExits) {
      this.program.passesExits = this.changed = true;
    }
  }

  private grow(known: Kinds, more: Kinds): Kinds {
    if (more & ~known) this.changed = true;
    return known | more;
  }

  private bind(variable: Variable, kinds: Kinds): void {
    variable.kinds = this.grow(variable.kinds, kinds);
    if (isShared(variable)) variable.name.kinds = this.grow(variable.name.kinds, kinds);
  }

  private scope({ variables }: Scope): void {
    for (const variable of variables) {
      if (variable.inherits) this.bind(variable, (variable.outer ?? variable.name).kinds);
      if (variable.isLent) this.bind(variable, variable.name.kinds);
    }
  }

  /** Notes that `operands` run in the scope of `node`, which goes on after them. */
  private uses(node: Node, operands: Node[], runsInPlace = false): void {
    const passesExit = runsInPlace && this.program.passesExits;
    node.exit = passesExit || worstExit(operands) !== NO_EXIT ? ANY_EXIT : NO_EXIT;
    node.clears = passesExit || operands.some(({ clears }) => clears);
  }

  /** Sets the other facts of a node, and gives its kinds. */
  private visit(node: Node): Kinds {
    switch (node.type) {
      case "constant":
        return node.value === undefined ? NOTHING : typeof node.value === "number" ? NUMBER : STRING;
      case "code":
        return CODE;
      case "to":
        return NOTHING;
      case "printcode":
        return STRING;
      case "delegate":
        return node.code.names[0].results;
      case "list":
        this.uses(node, node.nodes);
        return listKinds(node.nodes);
      case "tuple":
        this.uses(node, node.nodes);
        return node.nodes.map(({ kinds }) => kinds).reduce(followedBy);
      case "block": {
        this.scope(node.scope);
        const exit = worstExit(node.nodes);
        const cleansUp = savedBy(node.scope).length > 0 || savesAllLent(node.scope);
        node.exit = exit !== NO_EXIT && cleansUp ? ANY_EXIT : exit;
        return blockKinds(node.nodes);
      }
      case "scoped":
        this.scope(node.scope);
        return node.body.kinds;
      case "chain":
        this.uses(node, [node.first].concat(node.steps.map(({ operand }) => operand)));
        return node.steps.reduce((left, { operator }) => resultKinds(operator, left), node.first.kinds);
      case "read": {
        const found = kindsAt(node.place);
        this.uses(node, [], (found & CODE) !== 0);
        return (found & DATA) | (found & CODE ? node.place.name.results : 0);
      }
      case "call":
        return this.call(node);
      case "let":
        this.uses(node, [node.value]);
        this.bind(node.write.variable, node.value.kinds);
        return node.value.type === "code" ? NOTHING : node.value.kinds;
      case "unpack": {
        const { value } = node;
        this.uses(node, [value]);
        node.writes.forEach(({ variable }, index) => {
          this.bind(
            variable,
            value.type === "list" ? (value.nodes[index]?.kinds ?? NOTHING) : itemKinds(value.kinds),
          );
        });
        return value.kinds & LIST;
      }
      case "if":
      case "when": {
        const tests = node.branches.map(({ test }) => test);
        const bodies = node.branches.map(({ body }) => body).concat(node.otherwise ?? []);
        this.uses(node, tests.concat(bodies));
        if (worstExit(tests) === NO_EXIT) node.exit = worstExit(bodies);
        return bodies.reduce((kinds, body) => kinds | body.kinds, node.otherwise ? 0 : NOTHING);
      }
      case "repeat":
        node.clears = true;
        return listKinds(node.nodes) | NOTHING;
      case "map": {
        this.uses(node, [node.list]);
        const item = itemKinds(node.list.kinds) & (node.list.kinds & GAPPED_LIST ? DATA : ~NOTHING);
        node.writes.forEach(({ variable }, index) => {
          this.bind(variable, [item, NUMBER][index] ?? NOTHING);
        });
        return listKinds([node.body]);
      }
      case "exit":
        node.clears = node.operand.clears;
        node.exit = node.clears || node.operand.kinds & NOTHING ? ANY_EXIT : FINAL_EXIT;
        return node.operand.kinds;
      default:
        this.uses(node, [node.operand]);
        return node.type === "print" ? STRING : NUMBER;
    }
  }

  private call(node: NodeOf<"call">): Kinds {
    const { name } = node.place;
    const found = kindsAt(node.place);
    const all = node.args.concat(node.extras);
    const runsBlocks = (found & DATA) !== 0 && node.extras.some(({ type }) => type === "code");
    this.uses(node, all, runsBlocks);
    const extras = node.extras.map(({ kinds }) => (kinds === CODE ? DATA : kinds));
    const asData = found & DATA ? extras.reduce(followedBy, found & DATA & ~NOTHING) : 0;
    if (!(found & CODE)) return asData;
    all.forEach(({ kinds }, index) => {
      name.argumentKinds[index] = this.grow(name.argumentKinds[index] ?? 0, kinds);
    });
    return asData | name.results;
  }
}

function giveUp(program: Program, routines: Routine[]): void {
  const anything = (name: Name): Kinds => DATA | (name.blocks.length > 0 ? CODE : 0);
  for (const name of program.names) {
    name.results = DATA;
    if (name.isFree) name.kinds = anything(name);
  }
  for (const { scope, nodes } of routines) {
    const scopes = nodes.flatMap((node) => ("scope" in node ? node.scope : [])).concat(scope);
    for (const variable of scopes.flatMap(({ variables }) => variables))
      variable.kinds = anything(variable.name);
  }
}

export function inferFacts(program: Program, argumentLists: Name[]): void {
  const routines = [program.main].concat(program.codes.flatMap((code) => code.routines));
  const inference = new Inference(program, argumentLists);
  for (let round = 1; round === 1 || inference.changed; round++) {
    if (round === MAX_ROUNDS) giveUp(program, routines);
    inference.changed = false;
    for (const routine of routines) inference.routine(routine);
    // Arguments flow from callers to callees, and results the other way.
    routines.reverse();
  }
}
