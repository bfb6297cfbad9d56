// All the texts that one block with holes makes have the same tokens, as long as what fills a hole cannot
// end or open one. So the block is scanned once, with a marker in each hole, and run with the parts.
import { scan, type Token } from "./scan.js";
import { FIRST_MARKER, MARKERS, MAX_HOLES, type Part, type Pattern, type Spliced } from "./splice.js";
import { type Step, textStep } from "./steps.js";
import { toText } from "./values.js";

export interface Plan {
  /** Undefined if the pattern's tokens depend on its parts, whatever they are. */
  step: Step | undefined;
  /** For each hole: whether it lies in a word, as opposed to a block. */
  inWord: boolean[];
  isBalanced: boolean;
}

/** Parts nested deeper than this are judged by their text. */
const MAX_PART_DEPTH = 50;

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
  if (typeof part === "string") return isBalancedText(part);
  part.isBalanced ??=
    (depth < MAX_PART_DEPTH &&
      part.pattern.plan?.isBalanced &&
      part.parts.every((inner) => isBalancedPart(inner, depth + 1))) ||
    isBalancedText(part.text);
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
  const isBalanced = isBalancedText(pieces.join(""));
  // An `@` in front of a hole would act on the first character of the part.
  if (inWord.length > MAX_HOLES || pieces.slice(0, -1).some((piece) => piece.endsWith("@"))) {
    return { step: undefined, inWord, isBalanced };
  }
  const text = pieces.reduce(
    (all, piece, index) => all + String.fromCharCode(FIRST_MARKER + index - 1) + piece,
  );
  const statements = scan(text);
  noteWords(statements, inWord);
  return { step: textStep(text, statements), inWord, isBalanced };
}

/** The step that runs a spliced text given its parts, or undefined if the text has to be scanned. */
export function plannedStep({ pattern, parts }: Spliced): Step | undefined {
  pattern.plan ??= planFor(pattern);
  const { step, inWord } = pattern.plan;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (!(inWord[index] ? /^[^ \t\r\n;()[\]@]+$/.test(toText(part)) : isBalancedPart(part, 0)))
      return undefined;
  }
  return step;
}
