// Two line comments make one comment of all that is between them, and code of the second one's words.
import { closeComments } from "../parse/bad-tokens.js";
import { hasShebang, type Lexeme, scanByLines } from "../parse/scan.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import { lineOf } from "../source/file.js";
import type { Findings } from "./findings.js";
import type { Syntax } from "./syntax.js";

export function checkComments({ statements }: Syntax, findings: Findings): void {
  let proseLine = 0;
  let open: Lexeme[] | undefined;
  for (const { start, parts, block, isBad } of statements.values()) {
    const { type, token } = parts[0];
    const comment = token.comments.at(-1);
    // A name does nothing as a statement, so no program has one right behind a comment on purpose.
    if (comment && !isBad && type === "path" && parts.length === 1 && !block.short) {
      const { source } = comment;
      const [opener, closer] = [comment.start, comment.end - 1].map((at) => source.range(at, at + 1));
      if (lineOf(opener) < lineOf(closer) && lineOf(closer) === lineOf(token)) {
        open ??= [...scanByLines(source.text, hasShebang(source.text))].filter(({ closed }) => !closed);
        const warning = problems.runOnComment(opener, closer);
        const isSure = open.length > 0 && open.every(({ kind }) => kind === "comment");
        if (!findings.has(problems.runOnComment))
          findings.add(start, isSure ? closeComments(warning, source, open) : warning);
        proseLine = lineOf(token);
      }
    }
    if (proseLine > 0 && lineOf(token) === proseLine) findings.close(start);
  }
}
