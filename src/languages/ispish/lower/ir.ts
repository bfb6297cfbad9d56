// The program with its names resolved.
//
// Scoping is dynamic, and implemented by shallow binding: a name that some routine reads without having
// bound it has one slot, which scopes save and restore. All other variables are JavaScript's own.
import type { Range } from "../../../source/file.js";
import type { Branch, Comments, Form, Step } from "../parse/syntax.js";
import type { Token } from "../parse/tokenize.js";

/** A set of the constants below: what a value may be. */
export type Kinds = number;

export const NUMBER = 1;
export const STRING = 2;
export const NUMBER_LIST = 4;
/** Any other list in which no item is nothing, at any depth. */
export const MIXED_LIST = 8;
export const GAPPED_LIST = 16;
export const NOTHING = 32;
/** Only a variable holds code; reading it runs the code. */
export const CODE = 64;

export const SCALAR = NUMBER | STRING;
export const FULL_LIST = NUMBER_LIST | MIXED_LIST;
export const LIST = FULL_LIST | GAPPED_LIST;
export const DATA = SCALAR | LIST | NOTHING;

export function isOnly(kinds: Kinds, allowed: Kinds): boolean {
  return (kinds & ~allowed) === 0;
}

/** All that the program does with one name. */
export interface Name {
  text: string;
  /** Some scope binds it. */
  isVariable: boolean;
  /** Some routine reads it without having bound it, so it needs a slot. */
  isFree: boolean;
  /** The words that `TO` defines for it. */
  words: Code[];
  /** The most parameters that one of them has. */
  arity: number;
  /** The literal blocks that a read of it may run. */
  blocks: Code[];
  /** Whether the word may be read before its `TO` has run, or be defined twice. */
  needsWordSlot: boolean;
  /** From which moments of the top level on it is certain to be bound, and to be defined. */
  boundSince: number;
  definedSince: number;
  /** What its slot may hold. */
  kinds: Kinds;
  /** What running its code may give. */
  results: Kinds;
  /** What its calls may pass, by position. */
  argumentKinds: Kinds[];
}

/** The body of a word, or a literal block that is bound and not run. */
export interface Code {
  /** What its function and its stack frames are called. */
  title: string;
  isWord: boolean;
  remarks?: string[];
  at: Range;
  params: Token[];
  body: Form;
  /** The names whose reads may run it. */
  names: Name[];
  /** A colon may read it, which runs it in the reader's scope and not in a call scope. */
  runsInPlace: boolean;
  /** One routine; or one for calls and then one for running in place, which the first calls. */
  routines: Routine[];
}

/** What becomes one JavaScript function. */
export interface Routine {
  /** Undefined for the top level. */
  code?: Code;
  scope: Scope;
  params: Write[];
  /** `_ARGS` and `_REST`, if the program mentions either. */
  argumentLists: Write[];
  body: Node;
  /** All its nodes, each after its parts. */
  nodes: Node[];
  /** The names that it reads and that may run code, each with the moment of the top level. */
  callees: Map<Name, number>;
}

export interface Scope {
  variables: Variable[];
  /** Other routines may run while it is open, and see its variables. */
  calls: boolean;
  /** The program's own is never left. A borrowed one is the reader's, for code that runs in place. */
  role: "ordinary" | "program" | "borrowed";
  /** Code that runs in place may bind many names in it. It has no variables for them, and saves them all at once. */
  lendsAll: boolean;
}

/** A name in one scope. */
export interface Variable {
  name: Name;
  scope: Scope;
  /** The variable that it hides in the same routine. */
  outer: Variable | undefined;
  /** It may be read before it is bound, so it starts as what it hides. */
  inherits: boolean;
  isRead: boolean;
  /** Its first write comes before every other use, on every path. */
  startsWithWrite: boolean;
  /** Code that runs in place may bind it. */
  isLent: boolean;
  writes: number;
  kinds: Kinds;
}

/** Whether a variable lives in the slot of its name. */
export function isShared({ name, scope }: Variable): boolean {
  return scope.role === "borrowed" || (name.isFree && scope.calls);
}

/** Whether its first write can be its declaration. A single write precedes every read that sees it. */
export function isDeclaredByWrite(variable: Variable): boolean {
  return !isShared(variable) && (variable.startsWithWrite || (variable.writes === 1 && !variable.inherits));
}

/** The variables whose slots a scope must restore when it ends. */
export function savedBy(scope: Scope): Variable[] {
  return scope.role === "ordinary" ? scope.variables.filter(isShared) : [];
}

export function savesAllLent({ role, lendsAll }: Scope): boolean {
  return lendsAll && role === "ordinary";
}

/** Where a read finds a name. */
export interface Place {
  name: Name;
  /** The innermost variable of that name in the routine. */
  variable: Variable | undefined;
  /** It is certain to be bound as a variable, and to be defined as a word. */
  isBound: boolean;
  isDefined: boolean;
}

export interface Write {
  at: Range;
  variable: Variable;
  isFirst: boolean;
}

export type Shape =
  | { type: "constant"; value: number | string | undefined }
  | { type: "code"; code: Code }
  | { type: "list"; nodes: Node[] }
  | { type: "tuple"; nodes: Node[] }
  | { type: "block"; scope: Scope; nodes: Node[] }
  /** A scope whose exit flag is ignored. */
  | { type: "scoped"; scope: Scope; body: Node }
  | { type: "chain"; first: Node; steps: Step<Node>[] }
  | { type: "read"; place: Place }
  | { type: "call"; place: Place; args: Node[]; extras: Node[] }
  /** The body of a routine for calls, where the code has another for running in place. */
  | { type: "delegate"; code: Code }
  | { type: "let"; write: Write; value: Node }
  | { type: "unpack"; writes: Write[]; value: Node }
  | { type: "to"; name: Name; nameAt: Range; code: Code }
  | { type: "if" | "when"; branches: Branch<Node>[]; otherwise: Node | undefined }
  | { type: "repeat"; count: Node; nodes: Node[] }
  | { type: "map"; list: Node; scope: Scope; writes: Write[]; body: Node }
  | { type: "print" | "size" | "sum"; operand: Node }
  | { type: "exit"; operand: Node }
  | { type: "printcode"; outline: string };

/** A node never sets the exit flag of its scope. */
export const NO_EXIT = 0;
/** It does so only by an EXITWITH that has a value and is the last thing that the node does. */
export const FINAL_EXIT = 1;
export const ANY_EXIT = 2;

export interface Facts {
  kinds: Kinds;
  exit: number;
  /** It may clear the exit flag of its scope, as REPEAT does. */
  clears: boolean;
}

export type Node = Shape & Facts & Comments & { at: Range; range: Range };

export type NodeOf<Type extends Node["type"]> = Node & { type: Type };

export interface Program {
  names: Name[];
  /** The names that code which runs in place may bind. */
  lent: Name[];
  main: Routine;
  codes: Code[];
  /** Code that runs in place may set or clear the exit flag of its reader. */
  passesExits: boolean;
}

/** What a read may find, apart from no binding at all. */
export function kindsAt({ name, variable, isBound }: Place): Kinds {
  return (variable ?? name).kinds | (!isBound && name.words.length > 0 ? CODE : 0);
}
