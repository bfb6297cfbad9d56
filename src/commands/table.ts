// Every command of CY, described once. The tokenizer, the parser, the analysis, the interpreter's
// dispatch tables, the help texts and the docs all read this.
import { ANY, BLOCK, BOOLEAN, type Kinds, LIST, MAP, NONE, NUMBER, STREAM, STRING } from "./kinds.js";

/**
 * What a command may do besides giving a value, once its operands are of the right kinds. Unless it is
 * `special`, it evaluates its operands and calls the runtime function that has its name.
 */
export type Effect = "none" | "fails" | "changes" | "special";

export type Returns = "always" | "value" | "none" | "true";

/** The kinds of each operand, and last those of the result. */
type Signature = Kinds[];

/** An empty spelling means that the dialect lacks the command. */
export type Row = [
  cy: string,
  classic: string,
  operands: string,
  signatures: Signature[],
  effect: Effect,
  help: string,
  /** As a statement it ends its block: always, or if its operand is a value, is none, or is true. */
  returns?: Returns,
];

const ARITHMETIC = [[NUMBER, NUMBER, NUMBER]];
const LOGIC = [[BOOLEAN, BOOLEAN, BOOLEAN]];
const COMPARISON = [
  [NUMBER, NUMBER, BOOLEAN],
  [STRING, STRING, BOOLEAN],
];
const OPENING = [[STRING, STREAM | NONE]];

// biome-ignore format: a table reads best with one row to a line
export const TABLE = {
  Names: {
    declare: ["=", "!", "SYMBOL V", [[ANY, ANY, NONE]], "special", "Stores V under SYMBOL."],
    swap: ["=^", "", "SYMBOL V", [[ANY, ANY, ANY]], "special", "Stores V, in which `_` is the old value, and gives the old value."],
    enter: ["!!", ":", "MAP", [[MAP, NONE]], "special", "Makes MAP the namespace."],
    namespace: ["__", "_:", "", [[MAP]], "special", "The namespace, as a map."],
    cursor: ["_", "_", "", [[ANY]], "special", "The cursor: the current element of a loop."],
    step: ["..", "", "C K", [[LIST, NUMBER | STRING, ANY], [MAP, STRING, ANY]], "fails", "The element of the list or map C at K."],
  },
  Numbers: {
    plus: ["+", "+", "A B", [[NUMBER, NUMBER, NUMBER], [STRING, STRING, STRING], [LIST, LIST, LIST]], "none", "Adds two numbers, or joins two strings or two lists."],
    minus: ["-", "-", "A B", [[NUMBER, NUMBER, NUMBER], [LIST, NUMBER, NONE], [MAP, STRING, NONE]], "changes", "Subtracts, or removes an index from a list or a key from a map."],
    mul: ["*", "*", "A B", ARITHMETIC, "none", "Multiplies."],
    div: ["/", "/", "A B", ARITHMETIC, "fails", "Divides, rounding toward zero."],
    mod: ["%", "%", "A B", ARITHMETIC, "fails", "The remainder, with the sign of A."],
    random: ["_?", "_?", "", [[NUMBER]], "changes", "A random number from 0 to 2147483647."],
  },
  Logic: {
    yes: ["_+", "_+", "", [[BOOLEAN]], "none", "True."],
    no: ["_-", "_-", "", [[BOOLEAN]], "none", "False."],
    and: ["&", "&", "A B", LOGIC, "none", "Whether both are true. Evaluates both."],
    or: ["|", "|", "A B", LOGIC, "none", "Whether either is true. Evaluates both."],
    xor: ["^", "^", "A B", LOGIC, "none", "Whether exactly one is true."],
    not: ["!", "~", "A", [[BOOLEAN, BOOLEAN]], "none", "Whether A is false."],
    equal: ["==", "=", "A B", COMPARISON, "none", "Whether two numbers or two strings are equal."],
    unequal: ["!=", "!=", "A B", COMPARISON, "none", "Whether two numbers or two strings differ."],
    less: ["<", "<", "A B", COMPARISON, "none", "Whether A comes before B."],
    atMost: ["<=", "<=", "A B", COMPARISON, "none", "Whether A comes before B or equals it."],
    greater: [">", ">", "A B", COMPARISON, "none", "Whether A comes after B."],
    atLeast: [">=", ">=", "A B", COMPARISON, "none", "Whether A comes after B or equals it."],
  },
  NOVALUE: {
    nothing: [".", ".", "", [[NONE]], "special", "NOVALUE. As a branch, an empty block."],
    orElse: [".|", ";", "A B", [[ANY, ANY, ANY]], "none", "A, or B if A is NOVALUE. Evaluates both."],
    nonEmpty: ["-.", "", "V", [[ANY, ANY]], "none", "V, or NOVALUE if V is false, 0 or empty."],
    isNoValue: ["=.", "", "V", [[ANY, BOOLEAN]], "none", "Whether V is NOVALUE."],
  },
  "Lists and maps": {
    list: ["(", "(", "V ... )", [[LIST]], "special", "A new list of the values up to `)`."],
    listEnd: [")", ")", "", [[NONE]], "special", "Ends a list."],
    emptyList: ["()", "", "", [[LIST]], "none", "A new empty list."],
    map: ["[", "[", "KEY V ... ]", [[MAP]], "special", "A new map of the keys and values up to `]`."],
    mapEnd: ["]", "]", "", [[NONE]], "special", "Ends a map."],
    emptyMap: ["[]", "", "", [[MAP]], "none", "A new empty map."],
    pushHead: ["+(", "+(", "LIST V", [[LIST, ANY, NONE]], "changes", "Adds V at the head."],
    pushTail: ["+)", "+)", "LIST V", [[LIST, ANY, NONE]], "changes", "Adds V at the tail."],
    popHead: ["-(", "-(", "LIST", [[LIST, ANY]], "changes", "Removes and gives the head; NOVALUE if there is none."],
    popTail: ["-)", "-)", "LIST", [[LIST, ANY]], "changes", "Removes and gives the tail; NOVALUE if there is none."],
    cutBefore: ["(<", "", "LIST N", [[LIST, NUMBER, LIST]], "none", "A new list of the elements below index N."],
    cutThrough: ["", "(<", "LIST N", [[LIST, NUMBER, LIST]], "none", "A new list of the elements up to and including index N."],
    cutFrom: ["(>", "(>", "LIST N", [[LIST, NUMBER, LIST]], "none", "A new list of the elements from index N on."],
    cut: ["(<>", "", "LIST A B", [[LIST, NUMBER, NUMBER, LIST]], "none", "A new list of the elements from index A on and below B."],
    cutInclusive: ["", "(<>", "LIST A B", [[LIST, NUMBER, NUMBER, LIST]], "none", "A new list of the elements from index A to B, both included."],
    progression: ["", "(:", "FROM STEP TO", [[NUMBER, NUMBER, NUMBER, LIST]], "fails", "A new list of FROM, FROM + STEP and so on, below TO."],
    collect: ["", "(|", "LIST V", [[LIST, ANY, LIST]], "special", "A new list of V, evaluated with the cursor at each element."],
    filter: ["", "(-", "LIST BOOLEAN", [[LIST, BOOLEAN, LIST]], "special", "A new list of the elements at which BOOLEAN is true."],
    contains: ["@", "@", "LIST V", [[LIST, ANY, BOOLEAN]], "none", "Whether the list holds a number or string equal to V."],
    sizeOf: ["$", "$", "V", [[STRING | LIST | MAP, NUMBER]], "none", "The size of a list, a map, or a string in bytes."],
  },
  Strings: {
    format: ["%%", "%%", "S", [[STRING, STRING]], "special", "S with each `\\(SYMBOL)` or `\\(SYMBOL:FORMAT)` filled in."],
    toNumber: ["%~", "%~", "S", [[STRING, NUMBER]], "fails", "The number that S spells."],
    split: ["%/", "%/", "S", [[STRING, LIST]], "none", "The words of S, as a list."],
    startsWith: ["%^", "%^", "S T", [[STRING, STRING, BOOLEAN]], "none", "Whether S starts with T."],
    endsWith: ["%$", "%$", "S T", [[STRING, STRING, BOOLEAN]], "none", "Whether S ends with T."],
  },
  Control: {
    block: ["{", "{", "... }", [[BLOCK]], "special", "A block: tokens that are kept to be run later."],
    shortBlock: ["{:", "", "V }", [[BLOCK]], "special", "A block that returns the value of its first statement."],
    blockEnd: ["}", "}", "", [[NONE]], "special", "Ends a block."],
    call: [":", "->", "BLOCK MAP", [[BLOCK, MAP, ANY]], "special", "Runs BLOCK with MAP as its namespace."],
    choose: ["?", "", "BOOLEAN THEN ELSE | PAIRS", [[BOOLEAN, BLOCK, BLOCK, ANY], [BLOCK, ANY]], "special", "Runs one of two branches; or, given a block of pairs, the branch of the first true one."],
    if: ["", "?", "BOOLEAN THEN ELSE", [[BOOLEAN, BLOCK, BLOCK, ANY]], "special", "Runs one of two branches."],
    select: ["", "??", "PAIRS", [[BLOCK, ANY]], "special", "Runs the branch of the first true pair in a block."],
    loop: ["~", "", "OVER BODY | BLOCK", [[NUMBER | LIST | MAP, BLOCK, ANY], [BLOCK, ANY]], "special", "Runs BODY for each element, key or count; or repeats BLOCK until it returns."],
    each: ["", "~(", "LIST BODY", [[LIST, BLOCK, ANY]], "special", "Runs BODY with the cursor at each element."],
    while: ["", "~?", "BOOLEAN BODY", [[BOOLEAN, BLOCK, ANY]], "special", "Runs BODY as long as BOOLEAN is true."],
    return: [":=", "<-", "V", [[ANY, ANY]], "special", "Ends the innermost block with V.", "always"],
    returnValue: [":+", "", "V", [[ANY, ANY]], "special", "Ends the innermost block with V, unless V is NOVALUE.", "value"],
    returnNone: [":-", "", "V", [[ANY, NONE]], "special", "Ends the innermost block if V is NOVALUE.", "none"],
    returnTrue: ["", "<?", "V", [[ANY, ANY]], "special", "Ends the innermost block with V, unless V is NOVALUE or false.", "true"],
    eval: ["`", "", "S ...", [[STRING, ANY]], "special", "Evaluates the string S as a token in its own place."],
  },
  "Input and output": {
    print: [";", "`", "S", [[STRING, NONE]], "changes", "Writes a string and a newline."],
    show: [";;", "", "V", [[ANY & ~STREAM, NONE]], "changes", "Writes any value and a newline."],
    showClassic: ["", "``", "V", [[ANY, NONE]], "changes", "Writes any value and a newline."],
    standardInput: ["_<", "", "", [[STREAM]], "none", "Standard input."],
    standardOutput: ["_>", "", "", [[STREAM]], "none", "Standard output."],
    standardError: ["_>!", "", "", [[STREAM]], "none", "Standard error."],
    openRead: ["<~", "", "NAME", OPENING, "changes", "Opens a file to read; NOVALUE if that fails."],
    openUpdate: ["<~>", "", "NAME", OPENING, "changes", "Opens an existing file to read and write."],
    openWrite: ["~>", "", "NAME", OPENING, "changes", "Creates or empties a file, to write."],
    openWriteRead: ["<->", "", "NAME", OPENING, "changes", "Creates or empties a file, to write and read."],
    openAppend: ["->>", "", "NAME", OPENING, "changes", "Opens or creates a file, to write at its end."],
    openAppendRead: ["<->>", "", "NAME", OPENING, "changes", "Opens or creates a file, to read, and to write at its end."],
    read: ["<<", "", "STREAM FORMAT", [[STREAM, STRING, NUMBER | STRING | NONE]], "changes", "Reads \"ln\", \"str\", or a number as \"b\", \"s\", \"i\" or \"l\"; NOVALUE at the end."],
    write: [">>", "", "STREAM FORMAT V", [[STREAM, STRING, NUMBER | STRING, NONE]], "changes", "Writes V as \"ln\", \"str\", \"b\", \"s\", \"i\" or \"l\"."],
  },
} satisfies Record<string, Record<string, Row>>;
