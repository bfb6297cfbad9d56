// Two line comments make one comment of all that is between them, and code of the second one's words.
import * as problems from "../source/catalogue/cy-warnings.js";
import { lineOf } from "../source/file.js";
import type { Findings } from "./findings.js";
import type { Syntax } from "./syntax.js";

export function checkComments({ statements }: Syntax, findings: Findings): void {
  let proseLine = 0;
  for (const { start, parts, block } of statements.values()) {
    const { type, token } = parts[0];
    const comment = token.comments.at(-1);
    // A name does nothing as a statement, so no program has one right behind a comment on purpose.
    if (comment && type === "path" && parts.length === 1 && !block.short) {
      const { source } = comment;
      const [opener, closer] = [comment.start, comment.end - 1].map((at) => source.range(at, at + 1));
      if (lineOf(opener) < lineOf(closer) && lineOf(closer) === lineOf(token)) {
        findings.add(start, problems.runOnComment(opener, closer));
        proseLine = lineOf(token);
      }
    }
    if (proseLine > 0 && lineOf(token) === proseLine) findings.close(start);
  }
}
