// A program once its literal heads are resolved and its literal bodies are scanned. Every string in
// here holds bytes, as it will at run time.
import type { Range } from "../../../source/file.js";
import type { Excerpt } from "./excerpt.js";
import type { BuiltinName } from "./signatures.js";

export interface Effects {
  /** It may write, assign or jump, so nothing may be moved across it. */
  acts: boolean;
  /** It may run a text that is not inlined, and so be left by a jump that the compiler cannot see. */
  calls: boolean;
}

interface Base extends Effects {
  at: Range;
}

/** A word, or a block without holes. */
export interface Literal extends Base {
  type: "literal";
  value: string;
  excerpt: Excerpt;
  /** It is the text of a group, so that its tokens have been counted. */
  isGroup?: boolean;
}

export interface Template extends Base {
  type: "template";
  pieces: string[];
  holes: Node[];
}

/** The file, a group, a hole, or a literal that is run. */
export interface Text extends Base {
  type: "text";
  statements: Node[];
}

export interface Builtin extends Base {
  type: "builtin";
  name: BuiltinName;
  operands: Node[];
  /** At the position of each literal operand that is run in place, its code. */
  inlined: (Text | undefined)[];
}

export interface Call extends Base {
  type: "call";
  head: Node;
  args: Node[];
  /** For a statement of one computed token, the text around it: a head equal to that ends the text. */
  fixedPoint?: string;
}

/** A word that names no builtin, run as code: its arguments are evaluated, and it gives itself. */
export interface BareWord extends Base {
  type: "bareWord";
  word: Literal;
  args: Node[];
}

/** A bracket that is never closed, after the tokens and holes that come before the end of the text. */
export interface Unclosed extends Base {
  type: "unclosed";
  missing: string;
  before: Node[];
}

/** A group too deeply nested to be compiled in place. Its text is run instead, which means the same. */
export interface DeepGroup extends Base {
  type: "deepGroup";
  text: Literal;
}

export type Node = DeepGroup | Literal | Template | Text | Builtin | Call | BareWord | Unclosed;

/** A literal that is run by way of its value, so that it needs a function of its own. */
export interface Routine {
  /** The variable that it was first stored in, if any. */
  name: string | undefined;
  literal: Literal;
  body: Text;
  /** Other literals have the same text, and a running call cannot tell which of them it came from. */
  hasTwin?: boolean;
}

export interface Program {
  body: Text;
  routines: Routine[];
  /** It may run a text that is not among the routines. */
  needsFallback: boolean;
  /** A jump may come out of a call. */
  callsMayJump: boolean;
}

export function effectsOf(nodes: Effects[]): Effects {
  return { acts: nodes.some(({ acts }) => acts), calls: nodes.some(({ calls }) => calls) };
}

/** The one statement of a text that has no other, at any depth. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (inner.type === "text" && inner.statements.length === 1) inner = inner.statements[0];
  return inner;
}

export function literalValue(node: Node | undefined): string | undefined {
  return node?.type === "literal" ? node.value : undefined;
}

/** NAME, if the node is `($ NAME)` with a literal name. */
export function variableRead(node: Node): string | undefined {
  const inner = unwrap(node);
  return inner.type === "builtin" && inner.name === "$" ? literalValue(inner.operands[0]) : undefined;
}
