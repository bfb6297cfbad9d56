// A generated program is a tree of pieces of text, so that it can shrink by whole statements and operands.
import { SPELLINGS } from "../../src/commands/commands.js";

export interface Piece {
  /** "statement", or the kind of value that the piece gives. */
  kind: string;
  /** Plain text never shrinks. Whatever ends a loop or a recursion is therefore plain text. */
  parts: Part[];
}

export type Part = string | Piece;

const SIMPLEST = { number: "1", string: '"a"', boolean: "_+", list: "( 1 )", table: "[ ]", any: "1" };
const TOKEN = /"[^"]*"|'[^']*'|\S+/g;
const CLASSIC_STAND_INS = {
  "?": "?",
  ";;": "``",
  "{:": "{ <-",
  ":+": "<?",
  "()": "( )",
  "[]": "[ ]",
  "(<": "(<",
  "(<>": "(<>",
};

/** Empty if the classic dialect has nothing like the token. */
function classicSpelling(token: string): string {
  const command = SPELLINGS.cy.get(token);
  return command ? (CLASSIC_STAND_INS[token] ?? command.spelling["cy-classic"]) : token;
}

export function existsInClassic(text: string): boolean {
  return (text.match(TOKEN) ?? []).every(classicSpelling);
}

/** Puts an assignment ahead of a form, so that the two are still one operand. */
export function prelude(assignment: string): string {
  return `.| ${assignment} `;
}

/** A statement needs no `.|` for its prelude, and the optimiser should see its loop as a statement too. */
export function statement(parts: Part[]): Piece {
  const [head = "", ...rest] = parts.filter((part) => part !== "");
  const plain = typeof head === "string" ? head.replace(/^\.\| (= [ij]\w+ \S+) $/, "$1\n") : head;
  return { kind: "statement", parts: [plain, ...rest] };
}

export function textOf(part: Part): string {
  if (typeof part === "string") return part;
  return part.parts.map(textOf).join("") + (part.kind === "statement" ? "\n" : "");
}

export function render(root: Piece, classic: boolean): string {
  const text = classic ? textOf(root).replace(TOKEN, classicSpelling) : textOf(root);
  let depth = 0;
  const lines = text.split("\n").filter((line) => line.trim());
  return lines
    .map((line) => {
      const indent = depth - Number(line.startsWith("}"));
      depth += line.split("{").length - line.split("}").length;
      return `${"\t".repeat(indent)}${line}\n`;
    })
    .join("");
}

function children(piece: Piece): Piece[] {
  return piece.parts.filter((part) => typeof part !== "string");
}

function nearest(piece: Piece, kind: string): Piece[] {
  return children(piece).flatMap((child) => (child.kind === kind ? [child] : nearest(child, kind)));
}

function standIns(piece: Piece): Part[] {
  const inner = nearest(piece, piece.kind);
  if (piece.kind === "statement") return inner.length > 0 ? ["", { kind: "", parts: inner }] : [""];
  const simplest = SIMPLEST[piece.kind];
  return simplest ? [simplest, ...inner] : [];
}

function replace(piece: Piece, old: Piece, by: Part): Piece {
  const parts = piece.parts.map((part) => {
    if (typeof part === "string") return part;
    return part === old ? by : replace(part, old, by);
  });
  return { kind: piece.kind, parts };
}

/** One way for each smaller program: outer pieces first, and later ones before those they depend on. */
export function reductions(root: Piece): (() => Piece)[] {
  const pieces = [root];
  for (const piece of pieces) pieces.push(...children(piece).reverse());
  return pieces.flatMap((piece) => standIns(piece).map((by) => () => replace(root, piece, by)));
}
