// The intermediate representation: a tree in which every node has a value, and evaluates its `operands`
// in order unless it says otherwise. Lowering makes the general form of each node; passes then fill in
// the optional fields with what has been proven, and the code generator only reads them.
import type { Integer } from "../../../runtime/cy/values.js";
import type { PlainName } from "../../commands/commands.js";
import type { Kinds } from "../../commands/kinds.js";
import type { Returns } from "../../commands/table.js";
import type { Application, Reading } from "../../parse/ast.js";
import type { BlockToken } from "../../parse/tokens.js";
import type { Range } from "../../source/file.js";
import type { CheckName } from "./checks.js";

export interface Variable {
  name: string;
  /** Made up by the compiler, so `name` is only a wish. */
  isTemporary: boolean;
  /** A guest routine uses it besides its owner. */
  isShared?: boolean;
}

/** Names a scope, for the exits that leave it. */
export interface Label {
  name: string;
}

/** A block that exists as a value. Its readings are lowered only once something may run them. */
export interface Block {
  token: BlockToken;
  name: string;
  /** What the map that holds it is called, which tells it from other blocks of its name. */
  holder?: string;
  statements?: Routine;
  pairs?: Routine;
  /** The fallback interpreter may get hold of it. */
  isLeaked?: boolean;
  /** Not a block of the source, but an operand that was nested too deeply to stay in place. */
  isOutlined?: boolean;
  /** In a module: it is the general copy of a block, or stands in one. */
  isGeneral?: boolean;
  /** In a module: the copy that stands for it outside. */
  general?: Block;
}

/**
 * How a routine gets at its variables.
 * - object: it takes its namespace as a map.
 * - moving: the same, and its `!!` changes that parameter, which no caller can see.
 * - roaming: a caller or the interpreter may see it change the namespace, so it uses the runtime's global one.
 * - owner: its namespace is always a new one, so its names are parameters and locals.
 * - guest: it always runs in the namespace of `host`, and shares that owner's locals. `uses` and
 *   `writes` list those that it mentions.
 */
export type Binding =
  | { kind: "object" | "moving" | "roaming" }
  | { kind: "owner"; signature: Signature; parameters: Map<string, Variable> }
  | { kind: "guest"; host: Routine; uses: Set<Variable>; writes: Set<Variable> };

/** The names of the parameters, in order. Routines that one call may reach share a signature. */
export interface Signature {
  names: string[];
}

/** What becomes a JavaScript function. */
export interface Routine {
  name: string;
  at: Range;
  /** Its `}`. */
  close: Range;
  body: Node;
  /** The scope that its returns leave. */
  label: Label;
  binding: Binding;
  /** It has a return. */
  returns: boolean;
  /** It tells whether it ended by a return, as the body of a loop must. */
  signals?: boolean;
}

/** Marks the node that a statement of the source became. */
export interface StatementMark {
  at: Range;
  comments: string[];
  closingComments: string[];
}

/**
 * The forms of a map, besides a plain object.
 * - map, numbers: a JavaScript Map, and the runtime's NumberMap.
 * - changing: the runtime's ChangingMap, in which a removed key keeps its place.
 * - array: a JavaScript array.
 * - flags, bytes: the runtime's ByteTable, of booleans or of small numbers.
 * - any: an object or a Map, which only the runtime's general functions can tell.
 */
export type Table = "map" | "numbers" | "changing" | "array" | "flags" | "bytes" | "any";

interface Shape<Kind extends string> {
  kind: Kind;
  at: Range;
  operands: Node[];
  statement?: StatementMark;
  /** On a node that a pass has made: the node of the general form whose value it has. */
  standsFor?: Node;
  /** On a map literal, or a node whose first operand is a map: what that map is, if not an object. */
  table?: Table;
  /** On a read of a plain property: that may be `null`, for a key that the record has yet to get. */
  mayBeVacant?: boolean;
}

/** One type for each kind, so that a test of `kind` tells them apart. */
type Shapes<Kind extends string> = Kind extends string ? Shape<Kind> : never;

export interface Constant extends Shape<"constant"> {
  value: Integer | string | boolean | undefined;
}

/** `define` gives NOVALUE, and only marks where the block was given its name. */
export type BlockValue = Shapes<"block" | "define"> & {
  block: Block;
};

/** Reads, writes (one operand) or tests for a name in the namespace. */
export type NameAccess = Shapes<"get" | "set" | "hasName"> & {
  name: string;
};

/** Reads or writes (one operand) a JavaScript variable. */
export type VariableAccess = Shapes<"local" | "assign"> & {
  variable: Variable;
};

/**
 * - namespace, enter (MAP): `__` and `!!`.
 * - cursor, setCursor (V): the cursor, unchecked.
 * - arguments: the list `Args`.
 * - sequence (...): has the value of its last operand.
 * - if (TEST, THEN, ELSE): evaluates one of the two.
 * - clearing (LOOP, SUBJECT): gives LOOP's value, and then clears the cursor unless SUBJECT is a number.
 * - fill (S): `%%` of a string that is not known.
 * - spell (V): a string or NOVALUE, where a number may have stood in for its digits.
 */
export type Simple = Shapes<
  | "namespace"
  | "enter"
  | "cursor"
  | "setCursor"
  | "arguments"
  | "sequence"
  | "if"
  | "clearing"
  | "fill"
  | "spell"
>;

/** (MAP): gives a routine that takes no namespace its own. `reserved` names are set later. */
export interface Open extends Shape<"open"> {
  reserved: string[];
}

/** (V): gives V, or fails if it is of the wrong kind. `name` is that of the runtime's function. */
export interface Check extends Shape<"check"> {
  name: CheckName;
  culprit: Range;
}

/** (V): whether V is of one of these kinds. */
export interface Is extends Shape<"is"> {
  kinds: Kinds;
}

/** (V): gives V, about which the parser has assumed something that the analysis must confirm. */
export interface Assume extends Shape<"assume"> {
  site: Application;
}

/** A command that only computes with its operands. */
export interface Operation extends Shape<"operation"> {
  name: PlainName;
  /** Where each operand stands in the source. */
  culprits: Range[];
  /** The kind of the first operand, once it is sure which signature applies. */
  on?: Kinds;
  /** Arithmetic: its operands are known to be numbers, and a divisor not to be 0. */
  isSure?: boolean;
  /** A step in an array: its index is likely to be negative at times. */
  isGuarded?: boolean;
  /** Arithmetic: `operands` are safe integers and the divisor is not 0; for `result`, so is the result. */
  safe?: "operands" | "result";
  /** A remainder: the runtime's function that also does the steps of its dividend. */
  fused?: "mulMod" | "mulAddMod" | "addMulMod";
  /** On a list: JavaScript's own method or index serves, as there is no head offset, loop or limit to mind. */
  isNative?: boolean;
  /** A step in a map: no object inherits its key. A removal: that too, and `null` may stand for the missing key. */
  isOwnKey?: boolean;
  /** A cut from an index on: the loop over it may walk the list itself. */
  isView?: boolean;
  /** A split: it gives only the number of the words. */
  isCounted?: boolean;
  /** A read: a line that it gives is not kept, so it may share the memory of the input. */
  isBorrowed?: boolean;
}

/** (MAP, KEY, V): stores. With `isNew`, the key must be missing. (MAP, KEY) for `hasKey`. */
export type KeyAccess = Shapes<"store" | "hasKey"> & {
  isNew?: boolean;
  culprit: Range;
  /** No object inherits its key, and the runtime watches for that key if the map has an index. */
  isOwnKey?: boolean;
};

export type ListLiteral = Shape<"list">;

export interface MapLiteral extends Shape<"map"> {
  /** All different, one for each operand. */
  keys: string[];
  /** Where the keys stand, if they do in the source. */
  keyPlaces?: Range[];
  /** All the keys that it is made with, in order. Those that it lacks are `null` if vacant, else `undefined`. */
  shape?: { keys: string[]; vacant: string[] };
}

/** A text, or the hole for the next operand. */
export type FormatPart = string | { printf: string | undefined; culprit: Range; isNumber?: boolean };

export interface Format extends Shape<"format"> {
  parts: FormatPart[];
}

/** (BLOCK, MAP), or (BLOCK) if the callee is a guest that needs no map. */
export interface Call extends Shape<"call"> {
  reading: Reading;
  /** The callee is the body of a loop, which must learn whether it returned. */
  isLoopBody?: boolean;
  /** The routine, where it is sure and is called by its name. */
  target?: Routine;
  /** It is a branch, a loop's body or a select, which a function of JavaScript cannot be. */
  isBranch?: boolean;
  /** The block may be one that the interpreter has handled, or that JavaScript has handed to a module. */
  mayBeLeaked?: boolean;
}

/** (BLOCK, ...ARGUMENTS): calls an owner. The arguments are in source order, one for each of `names`. */
export interface Invoke extends Shape<"invoke"> {
  names: string[];
  signature: Signature;
  target?: Routine;
}

/** (BODY): has the value of an exit from it, or else that of its body. */
export interface Scope extends Shape<"scope"> {
  label: Label;
}

/**
 * (V): leaves the scope with V. It does so only if V is a `value`, is `none`, is `true` (neither NOVALUE nor
 * false), or comes from a call that `returned`. The pass returns.ts leaves only `always`.
 */
export interface Exit extends Shape<"exit"> {
  label: Label;
  when: Returns | "returned";
}

/**
 * What a loop walks over.
 * - upward, downward, count: a number that is known not to be negative, not to be positive, or any.
 * - array, indexed: a list with no head offset; by its index where an iterator would be made too often.
 * - queue, liveList: a list with a head offset, or one that the body may change.
 * - keys, liveKeys: a map that is walked whole and unchanged, or any.
 * - unsortedKeys: a map whose keys may come in any order.
 * - steady, any: a value that may be a list and that the body leaves alone, or any.
 */
export type Walk =
  | "upward"
  | "downward"
  | "count"
  | "array"
  | "indexed"
  | "queue"
  | "liveList"
  | "keys"
  | "liveKeys"
  | "unsortedKeys"
  | "steady"
  | "any";

/** (SUBJECT, BODY). Only an exit gives a loop a value, through the scope around it. */
export interface Loop extends Shape<"loop"> {
  walk: Walk;
  /** Holds the element, for the reads of the cursor that can see only this loop. */
  variable?: Variable;
  /** Over a NumberMap: it may give a number for the digits of a key. */
  givesNumbers?: boolean;
  /** It sets the global cursor. */
  publishes: boolean;
}

/** (BODY): repeats until an exit. */
export type Repeat = Shape<"repeat">;

export interface Fail extends Shape<"fail"> {
  message: string;
  culprit?: Range;
}

/** (...BLOCKS): hands over to the interpreter, which is given the compiled blocks that it will meet. */
export interface Interpret extends Shape<"interpret"> {
  /** `result` gives what the last `statements` returned. */
  reading: Reading | "value" | "result";
  start: number;
  stops: number[];
}

/**
 * (S): the function of the plain token that S spells, if it has this arity. (F, ...): calls it. One without
 * operands may be a symbol, so it is given the namespace.
 */
export type Evaluation = Shapes<"command" | "apply"> & {
  arity: number;
  /** The index of the eval's token. */
  site: number;
  culprits: Range[];
};

/** Makes its operand (V) the value of a return or (none) of running out, or reads which it was. */
export interface Signal extends Shape<"signal"> {
  name: "returning" | "runOut" | "didReturn";
}

/**
 * JavaScript's own arithmetic, on BigInts or on the low 32 bits of numbers. `widen` and `narrow` convert
 * to BigInt and back, and `wrap` cuts to 64 bits.
 */
export interface Wide extends Shape<"wide"> {
  operator: "+" | "-" | "*" | "/" | "%" | "&" | "|" | ">>" | ">>>" | "imul" | "wrap" | "widen" | "narrow";
}

/**
 * A variable that holds a TextBuilder: `start` (S) makes one, `add` (BUILDER, ...S) appends and gives NOVALUE,
 * and `text` and `size` (BUILDER) give its string and the size of that.
 */
export interface Builder extends Shape<"builder"> {
  action: "start" | "add" | "text" | "size";
}

/**
 * A list that nothing else can see yet: `room` (N) makes one with N places to fill, `put` (LIST, INDEX, V) fills
 * one, and `reverse` (LIST) turns it round. Those two give NOVALUE.
 */
export interface Building extends Shape<"building"> {
  action: "room" | "put" | "reverse";
}

/** A name that an exported block may read before it sets it. */
export interface Parameter {
  name: string;
  /** What its entry lets the caller give. */
  kinds: Kinds;
  /** A block of the top level is not the caller's to give. Any other name there is a default. */
  source: "caller" | "top level" | "either";
  isOptional: boolean;
}

/** (CALL): evaluates nothing now. CALL is how JavaScript calls `block`, if its object fits the parameters. */
export interface Entry extends Shape<"entry"> {
  block: Block;
  parameters: Parameter[];
}

/** In an entry: what the caller's object has under `name`. With (DEFAULT), that if it has no such key. */
export interface Given extends Shape<"given"> {
  name: string;
  kinds: Kinds;
}

/** (NAMESPACE, ...EXPORTS): opens a module's top level to JavaScript, unless it is only being surveyed. */
export interface Publish extends Shape<"publish"> {
  isSurvey: boolean;
}

export type Node =
  | Builder
  | Building
  | Constant
  | BlockValue
  | NameAccess
  | VariableAccess
  | Simple
  | Open
  | Check
  | Is
  | Assume
  | Operation
  | KeyAccess
  | ListLiteral
  | MapLiteral
  | Format
  | Call
  | Invoke
  | Scope
  | Exit
  | Loop
  | Repeat
  | Fail
  | Interpret
  | Evaluation
  | Signal
  | Entry
  | Given
  | Publish
  | Wide;

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

export interface Code {
  root: Routine;
  /** All that may run, the root included. */
  routines: Routine[];
  blocks: Block[];
  isModule?: boolean;
}

/** As it was built and analysed. Warnings read this form. */
export interface GeneralProgram extends Code {
  form: "general";
}

/** In the hands of the passes, and then of the code generator. */
export interface Program extends Code {
  form: "final";
  /** For a program that is all interpreted: the blocks as compiling would name them, for its errors. */
  namedBlocks?: Block[];
  /** Keys that are stored plainly in maps that may have an index. */
  watchedKeys: string[];
  /** The routines that may be on the stack many times over. */
  recursive: Routine[];
  /** A debugger must be able to stop at each statement, even one that does nothing. */
  stopsEverywhere?: boolean;
  /** The debug adapter must find each statement and each namespace, and can run the interpreter. */
  isDebugged?: boolean;
}
