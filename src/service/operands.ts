import type { Dialect } from "../commands/commands.js";
import { settle } from "../lower/settle.js";
import { expressionsIn } from "../parse/ast.js";
import { parseOutline } from "../parse/outline.js";
import { tokenize } from "../parse/tokenize.js";
import { withSource } from "../pipeline.js";
import { hasErrors } from "../source/diagnostic.js";
import type { Stretch } from "./tokens.js";

/** The operands of the command that starts at `offset`, grouped as the compiler would. */
export function operandsAt(text: string, dialect: Dialect, offset: number): Stretch[] {
  const { result } = withSource(text, {}, (source, found) => {
    const tree = tokenize(source, found, dialect);
    if (hasErrors(found)) return undefined;
    const blocks = [...parseOutline(tree, settle(tree).lowering.parser).values()];
    const statements = blocks.flatMap(({ units }) => units.flatMap(({ parts }) => parts));
    return [...expressionsIn(statements)].find(({ token }) => token.start === offset);
  });
  if (result?.type !== "application") return [];
  const present = result.operands.filter(({ type }) => type !== "fault");
  return present.map(({ extent }) => ({ from: extent.start, to: extent.end }));
}
