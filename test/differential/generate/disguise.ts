// Gives a program's variables and keys the names that the compiler and the runtime use for their own.
import type { Program } from "../reference/index.js";
import { blocksOf, copy, SYMBOL } from "../reference/syntax.js";
import type { Dice } from "./dice.js";
import { words } from "./vocabulary.js";

const NAME = /(?<![\w%$])[A-Za-z]\w*/g;
const JAVASCRIPT = words(`
  arguments eval this undefined NaN Infinity let yield await async static class new null of constructor prototype
  toString valueOf hasOwnProperty length name Object Array Map Math Number BigInt String Symbol Error main host`);

/** In a string, a word may be a name for an eval or a key, or stand in a hole; a format of `<<` is no name. */
const isNamed = (token: string): boolean =>
  SYMBOL.test(token) || /^["'](?!(ln|str|[bcsil])["']$)/.test(token);

/** `code` is what the program compiles to: the names in there are the ones that could be captured. */
export function disguised(dice: Dice, program: Program, code: string): Program {
  const root = copy(program.root);
  const blocks = blocksOf(root);
  const symbols = blocks.flatMap(({ tokens }) =>
    tokens.filter((token) => typeof token === "string" && SYMBOL.test(token)),
  );
  const own = new Set(symbols.join(" ").match(NAME));
  const main = /^function main\(.*?^\}/ms.exec(code)?.[0] ?? code;
  const foreign = (text: string): string[] => [...new Set(text.match(NAME))].filter((name) => !own.has(name));
  const used = main.replace(
    /"(\\.|[^"\\])*"|`[^`]*`|\.\w+|\b(const|let|if|else|for|while|return|function|of)\b/g,
    "",
  );
  // A variable is more easily captured than a function, and there are fewer of them.
  const variables = dice.shuffle(foreign(used.replace(/[\w$]+\(/g, "(")));
  const others = [foreign(used), dice.some(foreign(code), 0.1), JAVASCRIPT].map((pool) => dice.shuffle(pool));
  const pools = [variables, variables, variables, ...others];
  const names = new Map<string, string>();
  for (const name of dice.shuffle([...own])) {
    const stolen = dice.pick(pools).pop() ?? dice.pick(others).pop();
    if (name === "Args" || !stolen || own.has(stolen)) continue;
    names.set(name, stolen);
    own.add(stolen);
  }
  for (const block of blocks) {
    block.tokens = block.tokens.map((token) =>
      typeof token === "string" && isNamed(token)
        ? token.replace(NAME, (name) => names.get(name) ?? name)
        : token,
    );
  }
  return { ...program, root };
}
