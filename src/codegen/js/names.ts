// The one owner of names. Generated code refers to variables, and gets its spellings only when it is
// finished and its scopes are known. So no name can capture another.
import type * as js from "estree";
import { eachChild } from "./tree.js";

/** Words that a variable must not be called. */
export const RESERVED = new Set(
  [
    "break case catch class const continue debugger default delete do else enum export extends false",
    "finally for function if import in instanceof new null return super switch this throw true try",
    "typeof var void while with",
    // Reserved in strict mode or in modules.
    "arguments await eval implements interface let package private protected public static yield",
    // `for (async of x)` does not parse.
    "async",
    // Readers and debuggers take these for literals.
    "undefined NaN Infinity",
  ].flatMap((line) => line.split(" ")),
);

const SIGNS = new Map(
  "+plus -minus *star /slash %percent <less >greater =equal !bang ?query &and |or ^caret ~tilde .dot ,comma :colon @at"
    .split(" ")
    .map((entry) => [entry[0], entry.slice(1)]),
);

/**
 * Who keeps a spelling that two want, first to last.
 * - variable, function: named by the source.
 * - runtime: a constant of the runtime, which is declared outside the program and can take an alias.
 * - invented: made up by the compiler. It also hides no name of its own function.
 */
const RANKS = ["variable", "function", "runtime", "invented"] as const;

/** A variable or a label of the generated program. */
export class Name {
  /** Set by `spell`. */
  spelling: string | undefined;

  constructor(
    readonly wish: string,
    readonly rank: (typeof RANKS)[number] = "invented",
    /** The second wish, if one would read better than a number. */
    readonly otherwise?: string,
  ) {}
}

class Scope {
  readonly names = new Set<Name>();
  /** The spellings that are declared here, and those that must reach through to an outer scope. */
  readonly declared = new Set<string>();
  readonly passing = new Set<string>();
  /** For each stem, the last number that it got here. */
  readonly suffixes = new Map<string, number>();

  constructor(
    readonly parent?: Scope,
    readonly isFunction = false,
  ) {}

  /** This scope and those around it in its function. */
  withOuter(): Scope[] {
    const scopes: Scope[] = [this];
    for (let scope: Scope = this; !scope.isFunction && scope.parent; scope = scope.parent)
      scopes.push(scope.parent);
    return scopes;
  }
}

interface Uses {
  identifiers: js.Identifier[];
  /** The scopes that declare it, which are several if code has been written twice. */
  homes: Scope[];
  /** The scopes between a mention and its home. */
  crossed: Set<Scope>;
}

function declares(node: js.Node): boolean {
  return node.type.endsWith("Declaration");
}

/** Finds the scopes and the mentions of each name, without recursion, as the code may be of any depth. */
class Survey {
  private readonly outermost = new Scope();
  /** In the order of their declarations. */
  readonly uses = new Map<Name, Uses>();
  readonly mentions: [js.Identifier, Scope][] = [];
  readonly shorthands: js.Property[] = [];
  private readonly waiting: [js.Node, Scope][] = [];

  constructor(root: js.Node) {
    const { waiting } = this;
    this.visit(root, this.outermost);
    for (let next = waiting.pop(); next; next = waiting.pop()) this.visit(next[0], next[1]);
  }

  private visit(node: js.Node, outer: Scope): void {
    const { waiting } = this;
    if (node.type === "Identifier") {
      if (node.variable?.rank === "runtime") this.settle(node.variable, this.outermost);
      this.mentions.push([node, outer]);
    } else if (node.type === "MemberExpression") {
      if (node.computed) waiting.push([node.property, outer]);
      waiting.push([node.object, outer]);
    } else if (node.type === "Property") {
      if (node.shorthand) this.shorthands.push(node as js.Property);
      waiting.push([node.value, outer]);
      if (node.computed) waiting.push([node.key, outer]);
    } else if (node.type !== "Literal") {
      const scope = this.enter(node, outer);
      // A function's parameters and the statements of its body have one scope.
      const body = scope !== outer && scope.isFunction && (node as js.Function).body;
      const children: js.Node[] = [];
      eachChild(node, (child) => {
        if (child === body && child.type === "BlockStatement")
          eachChild(child, (inner) => children.push(inner));
        else children.push(child);
      });
      const own = node.type === "FunctionDeclaration" && node.id;
      for (const child of children.reverse()) waiting.push([child, child === own ? outer : scope]);
    }
  }

  private open(parent: Scope, patterns: (js.Pattern | null | undefined)[], isFunction = false): Scope {
    const scope = new Scope(parent, isFunction);
    for (const pattern of patterns) this.declare(pattern, scope);
    return scope;
  }

  private settle(name: Name, scope: Scope): void {
    if (scope.names.has(name)) return;
    scope.names.add(name);
    const uses = this.uses.get(name) ?? { identifiers: [], homes: [], crossed: new Set() };
    uses.homes.push(scope);
    this.uses.set(name, uses);
  }

  private declare(pattern: js.Pattern | null | undefined, scope: Scope): void {
    if (pattern?.type === "Identifier" && pattern.variable) this.settle(pattern.variable, scope);
    else if (pattern?.type === "RestElement") this.declare(pattern.argument, scope);
    else if (pattern?.type === "AssignmentPattern") this.declare(pattern.left, scope);
    else if (pattern?.type === "ArrayPattern") for (const part of pattern.elements) this.declare(part, scope);
    else if (pattern?.type === "ObjectPattern")
      for (const part of pattern.properties) this.declare("value" in part ? part.value : part, scope);
  }

  /** Notes what `node` declares, and gives the scope of its children. */
  private enter(node: js.Node, scope: Scope): Scope {
    switch (node.type) {
      case "FunctionDeclaration":
        this.declare(node.id, scope);
        return this.open(scope, node.params, true);
      case "FunctionExpression":
        return this.open(scope, [node.id, ...node.params], true);
      case "ArrowFunctionExpression":
        return this.open(scope, node.params, true);
      case "BlockStatement":
        return node.body.some(declares) ? this.open(scope, []) : scope;
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "SwitchStatement":
        return this.open(scope, []);
      case "LabeledStatement":
        return this.open(scope, [node.label]);
      case "CatchClause":
        return this.open(scope, [node.param]);
      case "VariableDeclarator":
        this.declare(node.id, scope);
        return scope;
      default:
        return scope;
    }
  }
}

/** The nearest thing to `wish` that JavaScript allows. Signs alone are put into words: `<=` is `less_equal`. */
export function stemOf(wish: string): string {
  if (/^[A-Za-z_$][\w$]*$/.test(wish)) return wish;
  if (/[A-Za-z\d]/.test(wish)) return wish.replace(/[^\w$]/g, "_").replace(/^(?=\d)/, "_");
  return [...wish.slice(0, 4)].flatMap((sign) => SIGNS.get(sign) ?? []).join("_") || "unnamed";
}

function isFree(spelling: string, { homes, crossed }: Uses, avoided: Scope[]): boolean {
  for (const scope of crossed) if (scope.declared.has(spelling)) return false;
  return (
    !avoided.some(({ declared }) => declared.has(spelling)) &&
    !homes.some(({ passing }) => passing.has(spelling))
  );
}

/** The wish itself if it is free, else something close: `class$`, `n$2`. */
function choose({ wish, rank, otherwise }: Name, uses: Uses): string {
  const around = uses.homes.flatMap((home) => home.withOuter());
  const avoided = rank === "invented" ? around : uses.homes;
  let stem = "";
  for (stem of (otherwise ? [wish, otherwise] : [wish]).map(stemOf)) {
    const spelling = RESERVED.has(stem) ? `${stem}$` : stem;
    if (isFree(spelling, uses, avoided)) return spelling;
  }
  let suffix = (around.find(({ suffixes }) => suffixes.has(stem))?.suffixes.get(stem) ?? 1) + 1;
  while (!isFree(`${stem}$${suffix}`, uses, around)) suffix++;
  uses.homes[0].suffixes.set(stem, suffix);
  return `${stem}$${suffix}`;
}

/** An identifier with no variable is a global, or a binding of the runtime that changes. It keeps its name. */
function findUses({ uses: all, mentions }: Survey): Map<Name, Uses> {
  for (const [identifier, from] of mentions) {
    const { variable, name } = identifier;
    const uses = variable && all.get(variable);
    let scope: Scope | undefined = from;
    if (!variable) for (; scope && !scope.passing.has(name); scope = scope.parent) scope.passing.add(name);
    else {
      for (; uses && scope && !scope.names.has(variable) && !uses.crossed.has(scope); scope = scope.parent)
        uses.crossed.add(scope);
      if (!uses || !scope) throw new Error(`the generated code uses ${name} outside its scope`);
      uses.identifiers.push(identifier);
    }
  }
  return all;
}

/** Gives every variable in `main` its spelling. */
export function spell(main: js.Function): void {
  const survey = new Survey(main);
  // A name that has to change anyway takes none away from one that need not.
  const turnOf = ({ wish, rank }: Name): number => RANKS.indexOf(stemOf(wish) === wish ? rank : "invented");
  const turns = RANKS.map((): [Name, Uses][] => []);
  for (const entry of findUses(survey)) turns[turnOf(entry[0])].push(entry);
  for (const [name, uses] of turns.flat()) {
    const spelling = choose(name, uses);
    name.spelling = spelling;
    for (const home of uses.homes) home.declared.add(spelling);
    for (const scope of uses.crossed) scope.passing.add(spelling);
    for (const identifier of uses.identifiers) identifier.name = spelling;
  }
  for (const property of survey.shorthands)
    property.shorthand = (property.key as js.Identifier).name === (property.value as js.Identifier).name;
}
