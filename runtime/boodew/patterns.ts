// All the texts that one block with holes makes have the same tokens, as long as what fills a hole cannot
// end or open one. So the block is scanned once, with a marker in each hole, and run with the parts.
// A part that is itself code, as in a macro, is written into the pattern, which gives another pattern.
import type { Code } from "./calls.js";
import { scan, type Token } from "./scan.js";
import { FIRST_MARKER, MARKERS, MAX_HOLES, type Part, type Pattern, type Spliced } from "./splice.js";
import { type Step, textStep } from "./steps.js";

export interface Plan {
  /** Undefined if the pattern's tokens depend on its parts, whatever they are. */
  step: Step | undefined;
  /** For each hole: whether it lies in a word, as opposed to a block. */
  inWord: boolean[];
  isBalanced: boolean;
  /** For each hole: the patterns that result from writing a string or another pattern into it. */
  expansions: Map<string | Pattern, Pattern>[];
}

/** Parts nested deeper than this are judged by their text. */
const MAX_PART_DEPTH = 50;

/** Bounds both the variants of one hole and the parts that one text has written into its pattern. */
const MAX_EXPANSIONS = 32;

/** Expanded patterns are kept for good, so their total size is bounded. */
const expansionBudget = { bytes: 1 << 18 };

const PLAIN_WORD = /^[^ \t\r\n;()[\]@]+$/;

/** Such a text passes through the scanning of a block and of a group unchanged, and ends neither. */
function isBalancedText(text: string): boolean {
  let groups = 0;
  let blocks = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "(") groups++;
    else if (character === "[") blocks++;
    else if (character === ")") groups--;
    else if (character === "]") blocks--;
    if (character === "@" || groups < 0 || blocks < 0) return false;
  }
  return groups === 0 && blocks === 0;
}

function isBalancedPart(part: Part, depth: number): boolean {
  if (typeof part === "string") return PLAIN_WORD.test(part) || isBalancedText(part);
  if (part.isBalanced !== undefined) return part.isBalanced;
  // Going by the parts saves the engine from copying the text into one piece.
  let isKnown = depth < MAX_PART_DEPTH && part.pattern.plan?.isBalanced === true;
  for (let index = 0; isKnown && index < part.parts.length; index++) {
    isKnown = isBalancedPart(part.parts[index], depth + 1);
  }
  part.isBalanced = isKnown || isBalancedText(part.text);
  return part.isBalanced;
}

function noteWords(statements: Token[][], inWord: boolean[]): void {
  for (const token of statements.flat()) {
    if (token.kind === "group") noteWords(token.statements, inWord);
    else if (token.kind !== "word") noteWords([token.holes], inWord);
    else
      for (const marker of token.text.match(MARKERS) ?? [])
        inWord[marker.charCodeAt(0) - FIRST_MARKER] = true;
  }
}

function planFor({ pieces }: Pattern): Plan {
  const inWord = pieces.slice(1).map(() => false);
  const plan: Plan = { step: undefined, inWord, isBalanced: isBalancedText(pieces.join("")), expansions: [] };
  // An `@` in front of a hole would act on the first character of the part.
  if (inWord.length > MAX_HOLES || pieces.slice(0, -1).some((piece) => piece.endsWith("@"))) return plan;
  const text = pieces.reduce(
    (all, piece, index) => all + String.fromCharCode(FIRST_MARKER + index - 1) + piece,
  );
  const statements = scan(text);
  noteWords(statements, inWord);
  plan.step = textStep(text, statements);
  return plan;
}

/** The first hole whose part may change the tokens, or -1. */
function findMisfit({ inWord }: Plan, parts: Part[]): number {
  for (let hole = 0; hole < parts.length; hole++) {
    const part = parts[hole];
    const fits = inWord[hole] ? typeof part === "string" && PLAIN_WORD.test(part) : isBalancedPart(part, 0);
    if (!fits) return hole;
  }
  return -1;
}

/** The pattern that has the fixed text of `part` in place of a hole. Undefined if there are too many. */
function expand(pattern: Pattern, plan: Plan, hole: number, part: Part): Pattern | undefined {
  plan.expansions[hole] ??= new Map();
  const known = plan.expansions[hole];
  const key = typeof part === "string" ? part : part.pattern;
  const found = known.get(key);
  if (found || known.size >= MAX_EXPANSIONS || expansionBudget.bytes <= 0) return found;
  const inner = typeof key === "string" ? [key] : [...key.pieces];
  inner[0] = pattern.pieces[hole] + inner[0];
  inner[inner.length - 1] += pattern.pieces[hole + 1];
  const expanded = {
    pieces: pattern.pieces.slice(0, hole).concat(inner, pattern.pieces.slice(hole + 2)),
    plan: undefined,
  };
  expansionBudget.bytes -= expanded.pieces.join(" ").length;
  known.set(key, expanded);
  return expanded;
}

/** The code of a spliced text, or undefined if the text has to be scanned after all. */
export function plannedCode({ pattern: first, parts: given }: Spliced): Code | undefined {
  let pattern: Pattern | undefined = first;
  let parts = given;
  for (let round = 0; pattern && round < MAX_EXPANSIONS; round++) {
    pattern.plan ??= planFor(pattern);
    const { step } = pattern.plan;
    if (!step) break;
    const hole = findMisfit(pattern.plan, parts);
    if (hole < 0) return () => step(parts);
    const part = parts[hole];
    pattern = expand(pattern, pattern.plan, hole, part);
    parts = replacePart(parts, hole, typeof part === "string" ? [] : part.parts);
  }
  return undefined;
}

/** As `toSpliced`, which is slow for short arrays. */
function replacePart(parts: Part[], hole: number, inner: Part[]): Part[] {
  const result = new Array<Part>(parts.length - 1 + inner.length);
  for (let index = 0; index < result.length; index++) {
    result[index] = index < hole ? parts[index] : (inner[index - hole] ?? parts[index + 1 - inner.length]);
  }
  return result;
}
