// Reads an expression that was typed into a debugger.
import type { Watch } from "../../runtime/cy/watches.js";
import type { Command, CommandName, Dialect } from "../commands/commands.js";
import { flatten } from "../parse/flatten.js";
import { tokenize } from "../parse/tokenize.js";
import { withSource } from "../pipeline.js";

/** Commands with a lowering of their own that only make or read a value. */
const READING = new Set<CommandName>([
  "namespace",
  "cursor",
  "nothing",
  "list",
  "listEnd",
  "map",
  "mapEnd",
  "format",
]);

/** These change nothing that cannot be undone. */
const UNDOABLE = new Set<CommandName>(["minus", "random"]);

function isQuiet({ name, effect }: Command): boolean {
  return effect === "none" || effect === "fails" || READING.has(name);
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
      texts: all.map(({ text }) => text),
      extents: all.flatMap(({ range }) => [range.start, range.end - range.start]),
      // A format may draw a random number.
      isQuiet: commands.every(isQuiet) && !source.text.includes("_?"),
    };
  });
  return result ?? diagnostics.find(({ severity }) => severity === "error")?.message ?? "";
}
