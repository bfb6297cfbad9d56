import type { Token } from "./tokenize.js";

function isWord(token: Token | undefined, word: string): boolean {
  return token?.type === "name" && token.text === word;
}

/** The number of parameters, if `TO name [names]` stands at `index`. */
function parameterCount(tokens: Token[], index: number): number | undefined {
  if (!isWord(tokens[index], "TO") || isWord(tokens[index - 1], "LET")) return undefined;
  if (tokens[index + 1].type !== "name") return undefined;
  const { text, partner } = tokens[index + 2];
  if (text !== "[" || partner === undefined) return undefined;
  for (let at = index + 3; at < partner; at++) if (tokens[at].type !== "name") return undefined;
  return partner - index - 3;
}

/** For each token, the forms that it would take as a call: by the nearest earlier `TO`, else the first. */
export function findArities(tokens: Token[]): number[] {
  const counts = tokens.map((_, index) => parameterCount(tokens, index));
  const current = new Map<string, number>();
  const define = (index: number): void => {
    const count = counts[index];
    if (count !== undefined) current.set(tokens[index + 1].text, count);
  };
  for (let index = tokens.length - 1; index >= 0; index--) define(index);
  return tokens.map((token, index) => {
    define(index);
    return current.get(token.text) ?? 0;
  });
}
