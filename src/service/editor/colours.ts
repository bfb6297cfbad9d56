// The tokens of a CY file, with each key told apart by what it is and what it holds.
import { BLOCK, NONE } from "../../commands/kinds.js";
import { type Colour, type Stretch, tokensOf } from "../tokens.js";
import type { Home } from "./facts.js";
import type { CyFile } from "./file.js";
import type { Mention } from "./mentions.js";
import type { Names } from "./names.js";

export interface Coloured extends Stretch {
  colour: Colour | "constant" | "block" | "parameter" | "key";
  isGiven?: boolean;
}

/** By map, the keys that calls give. */
function parametersOf(names: Names): Map<Home, Set<string>> {
  const parameters = new Map<Home, Set<string>>();
  for (const mention of names.mentions) {
    if (mention.container.kind !== "literal" || !mention.container.callee) continue;
    for (const home of names.homesOf(mention))
      parameters.set(home, (parameters.get(home) ?? new Set()).add(mention.key));
  }
  return parameters;
}

/** In order. None is empty, and none overlaps another. */
export function coloursOf({ source, tree, names }: CyFile): Coloured[] {
  const parameters = parametersOf(names);
  const colourOf = (mention: Mention): Coloured["colour"] => {
    const { key, container } = mention;
    if (((names.holdingOf(mention)?.kinds ?? 0) & ~NONE) === BLOCK) return "block";
    if (container.kind === "value") return /^\d+$/.test(key) ? "number" : "key";
    if (container.kind === "literal") return container.callee ? "parameter" : "key";
    return names.homesOf(mention).some((home) => parameters.get(home)?.has(key)) ? "parameter" : "name";
  };

  const coloured: Coloured[] = [];
  let next = 0;
  for (const { from, to, colour, command } of tokensOf(source.text, tree.dialect)) {
    let done = from;
    // The dots of a path, and a word that is no token, have no colour.
    const fillUpTo = (end: number): void => {
      if (done < end && colour !== "name")
        coloured.push({ from: done, to: end, colour: command && colour === "number" ? "constant" : colour });
    };
    for (; names.mentions[next]?.start < to; next++) {
      const mention = names.mentions[next];
      const isQuotedKey = colour === "string" && mention.start === from + 1;
      if (isQuotedKey || mention.start < done) continue;
      fillUpTo(mention.start);
      coloured.push({
        from: mention.start,
        to: mention.end,
        colour: colourOf(mention),
        isGiven: mention.role !== "read",
      });
      done = mention.end;
    }
    fillUpTo(to);
  }
  return coloured;
}
