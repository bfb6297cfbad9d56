// Makes a program smaller for as long as it shows the same thing. The reference weeds out most candidates.
import { type Case, caseOf } from "./reference/index.js";
import { blocksOf, type Token } from "./reference/syntax.js";

/** What may stand for some tokens: nothing, a literal, or what one of their blocks holds. */
function standIns(tokens: Token[]): Token[][] {
  const inner = tokens.flatMap((token) =>
    typeof token === "string" || tokens.length > 12 ? [] : [token.tokens],
  );
  const literals = tokens.length > 1 && tokens.length < 9 ? [["1"], ["_+"], ['"a"']] : [];
  return [[], ...inner.filter(({ length }) => length > 0), ...literals];
}

export function shrink(start: Case, stillShows: (smaller: Case) => boolean): Case {
  const root = structuredClone(start.program.root);
  const program = { ...start.program, root };
  let best = start;
  const attempt = (tokens: Token[], at: number, size: number): boolean => {
    for (const standIn of standIns(tokens.slice(at, at + size))) {
      const removed = tokens.splice(at, size, ...standIn);
      const smaller = caseOf(program);
      const isAlike = smaller && smaller.errorLines.length > 0 === start.errorLines.length > 0;
      // A program that fails only after the fault has shown is better off without its error.
      if (smaller && (isAlike || smaller.errorLines.length === 0) && stillShows(smaller)) {
        [best, start] = [smaller, smaller];
        return true;
      }
      tokens.splice(at, standIn.length, ...removed);
    }
    return false;
  };
  for (let before: Case | undefined; before !== best; ) {
    before = best;
    for (const block of blocksOf(root)) {
      const { tokens } = block;
      if (!blocksOf(root).includes(block)) continue;
      for (let size = tokens.length; size > 0; size = size > 16 ? Math.max(16, size >> 1) : size - 1) {
        for (let at = tokens.length - size; at >= 0; at = Math.min(at - 1, tokens.length - size))
          attempt(tokens, at, size);
      }
    }
  }
  return best;
}
