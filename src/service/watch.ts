// Reads an expression that was typed into a debugger.
import type { Watch } from "../../runtime/cy/watches.js";
import { type Command, type CommandName, type Dialect, ONLY_GIVING } from "../commands/commands.js";
import { flatten, tokenColumns } from "../parse/flatten.js";
import { tokenize } from "../parse/tokenize.js";
import { withSource } from "../pipeline.js";

/** These change nothing that cannot be undone. */
const UNDOABLE = new Set<CommandName>(["minus", "random"]);

function isQuiet({ name, effect }: Command): boolean {
  return effect === "none" || effect === "fails" || ONLY_GIVING.has(name) || name === "format";
}

export function dialectIn(source: string | Uint8Array, lang: Dialect | undefined): Dialect {
  return withSource(source, {}, (file) => tokenize(file, [], lang).dialect).result ?? "cy";
}

/** Gives a message if it cannot be read. With `onlyLooks`, that is so if it may have an effect. */
export function readWatch(expression: string, dialect: Dialect, onlyLooks = false): Watch | string {
  const { result, diagnostics } = withSource(expression, {}, (source, found) => {
    const all = flatten(tokenize(source, found, dialect).root);
    const commands = all.flatMap(({ token }) => (token?.kind === "command" ? token.command : []));
    const acting = commands.find((command) => !isQuiet(command) && !UNDOABLE.has(command.name));
    if (onlyLooks && acting)
      return `\`${acting.spelling[dialect]}\` may have an effect, so only the console runs it`;
    return {
      text: source.text,
      ...tokenColumns(all),
      // A format may draw a random number.
      isQuiet: commands.every(isQuiet) && !source.text.includes("_?"),
    };
  });
  return result ?? diagnostics.find(({ severity }) => severity === "error")?.message ?? "";
}
