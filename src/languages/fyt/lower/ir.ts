// The program after resolve.ts: each name is tied to what binds it, and each block literal is a Scope.
// flow.ts and plan.ts fill in the rest for the generator.
import type { Range } from "../../../source/file.js";
import type { Block, Literal, Operator, Statement } from "../parse/ast.js";

/** The statements of the program, or of one block literal. */
export class Scope {
  body: Statement<Node>[] = [];
  /** The calls in its statements. */
  readonly sites: Site[] = [];
  /** The literals in its statements that are called on the spot by an `if`. */
  readonly branches: Scope[] = [];
  readonly bindings: Binding[] = [];
  readonly reads: Read[] = [];
  /** The names that it assigns in a frame that is not its own alone. */
  readonly writes = new Set<string>();
  /** How many leading arguments it picks out of `@`. */
  arity = 0;
  /** Whether it uses `@` in any other way. */
  usesAllArguments = false;
  /** Compiled at the top, not in its parent, because it is nested too deeply for JavaScript. */
  isDetached = false;
  /** For each name that it assigns: the step of the first assignment. Steps count up as a scope runs. */
  readonly firstWrites = new Map<string, number>();
  /** The step of its parent at which its literal stands. */
  step = 0;
  /** The function that its code is in: itself, unless it is a branch. */
  readonly host: Scope;

  /** A `joinable` block may be an operand of `+`, and so run in the frame of another. */
  constructor(
    readonly id: number,
    readonly kind: "top" | "plain" | "export" | "joinable",
    readonly at: Range,
    readonly parent?: Scope,
    readonly literal?: Block,
    readonly isBranch = false,
  ) {
    this.host = isBranch && parent ? parent.host : this;
    if (isBranch) parent?.branches.push(this);
  }

  /** A guest runs in a frame that it does not make. */
  get isGuest(): boolean {
    return this.kind === "export" || this.kind === "joinable";
  }
}

/** One assignment in a plain block. A block has no loops, so each runs once in its frame. */
export interface Binding {
  name: string;
  scope: Scope;
}

export interface Read {
  type: "read";
  at: Range;
  name: string;
  scope: Scope;
  /** Undefined if the name must be looked for in the callers. */
  binding: Binding | undefined;
  /** Whether its own scope has assigned the name by then. */
  followsWrite: boolean;
}

export interface Target {
  at: Range;
  name: string;
  scope: Scope;
  /** Undefined at the top level and in a guest. */
  binding: Binding | undefined;
}

export interface Site {
  type: "call";
  at: Range;
  scope: Scope;
  callee: Node;
  context: Node | undefined;
  args: Node[];
  /** Whether it is the last thing that a guest does. */
  isTail: boolean;
  step: number;
}

/** A literal that is called on the spot, as one arm of an `if`. */
export interface Branch {
  type: "branch";
  at: Range;
  scope: Scope;
}

/** `<test>if.yes no`, where `if` can only be the builtin. */
export interface Choice {
  type: "choice";
  at: Range;
  test: Node;
  /** If the chosen value is called at once, these are the calls. */
  arms: [Node, Node];
  isCalled: boolean;
}

export interface Operation {
  type: "operation";
  at: Range;
  operator: Operator;
  left: Node;
  right: Node;
}

export interface MapLiteral {
  type: "map";
  at: Range;
  /** Keys and values in turn. */
  items: Node[];
}

export interface Unpack {
  type: "unpack";
  at: Range;
  value: Node;
  /** An item with no target has something else than a name there, which is an error when it is reached. */
  items: { key: Node; target: Target | undefined }[];
}

export type Node =
  | Literal
  | Read
  | Site
  | Branch
  | Choice
  | Operation
  | MapLiteral
  | Unpack
  | { type: "assign"; at: Range; target: Target; value: Node }
  | { type: "block"; at: Range; scope: Scope }
  | { type: "arguments"; at: Range; scope: Scope }
  | { type: "argument"; at: Range; scope: Scope; index: number };

export interface Resolved {
  /** By id, so the first is the top level. */
  scopes: Scope[];
  /** The names that more than one assignment may set in the global frame. */
  rewritten: Set<string>;
  assigned: ReadonlySet<string>;
}

/** The builtins, and their names in the runtime. */
export const BUILTINS = new Map([
  ["put", "put"],
  ["get", "get"],
  ["if", "choose"],
  ["chr", "chr"],
  ["ord", "ord"],
  ["chars", "chars"],
  ["has_key", "hasKey"],
] as const) as ReadonlyMap<string, "put" | "get" | "choose" | "chr" | "ord" | "chars" | "hasKey">;

export function isLibraryName(name: string): boolean {
  return BUILTINS.has(name) || name === "$BASED";
}
