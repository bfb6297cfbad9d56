// Tells CY from other text, for a file whose name does not. Almost any text is CY's tokens, as a word
// is a name and a name is a statement, so the absence of errors says little.
import { extname } from "node:path";
import type { CommandName } from "../commands/commands.js";
import type { Expression } from "../parse/ast.js";
import { parseOutline } from "../parse/outline.js";
import { tokenize } from "../parse/tokenize.js";
import { checkAs, withSource } from "../pipeline.js";
import { decode } from "../source/decode.js";
import { hasErrors } from "../source/diagnostic.js";
import type { Input } from "./input.js";
import { SCRIPT_LINE } from "./protect.js";

/** These start the items of a note, and the lists and maps of a data file. */
const PUNCTUATION: CommandName[] = ["minus", "nothing", "list", "map"];

function acts(statement: Expression): boolean {
  if (statement.type !== "application") return false;
  const { name, effect } = statement.token.command;
  return (effect === "changes" || effect === "special") && !PUNCTUATION.includes(name);
}

export function readsAsCy({ language, source, options }: Input): boolean {
  const scriptLine = SCRIPT_LINE.exec(decode(source))?.[0];
  if (scriptLine !== undefined) return !/--lang[= ]+(?!cy)\w/.test(scriptLine);
  const { result: statements = [] } = withSource(source, options, (file, found) => {
    const tree = tokenize(file, found);
    return hasErrors(found)
      ? []
      : parseOutline(tree)
          .get(tree.root)
          ?.units.flatMap(({ parts }) => parts);
  });
  if (!statements.some(acts)) return false;
  const diagnostics = checkAs(language, source, options);
  if (diagnostics.length === 0)
    return statements.every(({ type }) => type === "application" || type === "block");
  // A script need not be free of warnings.
  return extname(options.filename) === "" && !hasErrors(diagnostics) && statements.every(acts);
}
