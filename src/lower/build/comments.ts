// Hands each comment to the statement that it stands above, in or behind.
import type { Unit } from "../../parse/ast.js";
import type { BlockToken } from "../../parse/tokens.js";
import { type Range, textOf } from "../../source/file.js";
import type { StatementMark } from "../ir/types.js";

function words(comment: Range): string {
  return textOf(comment).slice(1, -1);
}

function startsItsLine({ source, start }: Range): boolean {
  let at = start - 1;
  while (source.text[at] === " " || source.text[at] === "\t") at--;
  return at < 0 || source.text[at] === "\n";
}

export function statementMarks(block: BlockToken, units: Unit[]): StatementMark[] {
  const marks: StatementMark[] = [];
  for (const { first, tokens } of units) {
    const mark: StatementMark = { at: first, comments: [], closingComments: [] };
    const previous = marks.at(-1);
    for (const token of tokens) {
      for (const comment of token.comments) {
        const trails = previous && token === first && mark.comments.length === 0 && !startsItsLine(comment);
        (trails ? previous.closingComments : mark.comments).push(words(comment));
      }
    }
    marks.push(mark);
  }
  for (const comment of block.close.comments) marks.at(-1)?.closingComments.push(words(comment));
  return marks;
}
