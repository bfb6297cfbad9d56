import type { Range } from "../../../source/file.js";

export type Operator = "+" | "-" | "*" | "/" | "^" | "%eq" | "%ne" | "%lt" | "%gt";

/** An expression that needs no name resolved, and so goes through every stage as it is. */
export type Literal = { at: Range } & (
  | { type: "number"; value: number }
  | { type: "string"; value: string }
  | { type: "symbol"; value: string }
  // A string with an unknown escape, which is an error only if it is evaluated.
  | { type: "badString"; sequence: string }
);

export interface Name {
  type: "name";
  at: Range;
  name: string;
}

export interface Item {
  /** An item with no key in the source has its count here. */
  key: Expression;
  value: Expression;
}

export interface Block {
  type: "block";
  at: Range;
  isExport: boolean;
  body: Statement[];
}

export interface Call {
  type: "call";
  at: Range;
  context: Expression | undefined;
  callee: Expression;
  args: Expression[];
}

export interface Unpack {
  type: "unpack";
  at: Range;
  pattern: Item[];
  value: Expression;
}

/** `at` covers the whole expression, but for an operation just its operator. */
export type Expression =
  | Literal
  | Name
  | Block
  | Call
  | Unpack
  | { type: "map"; at: Range; items: Item[] }
  | { type: "assign"; at: Range; target: Name; value: Expression }
  | { type: "operation"; at: Range; operator: Operator; left: Expression; right: Expression };

export interface Statement<Value = Expression> {
  value: Value;
  remarks?: string[];
  closingRemark?: string;
}

/** A program with its includes pasted in. */
export interface Program {
  at: Range;
  body: Statement[];
  /** Every name that is the target of an assignment or of a pattern. */
  assigned: Set<string>;
  /** The place of each block. */
  blocks: Range[];
  /** In tokens. */
  size: number;
}
