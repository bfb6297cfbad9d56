// Pieces of CY, as the reader puts them together.
import { isSymbol } from "../../../runtime/cy/words.js";

/** Parts that are missing, because they are on a later line, are empty. */
export function phrase(...parts: string[]): string {
  return parts.filter(Boolean).join(" ");
}

export function isPath(text: string): boolean {
  return isSymbol(text) || text === "_";
}

export function isString(text: string): boolean {
  return /^(?:"[^"]*"|'[^']*')$/.test(text);
}

export function isNumber(text: string): boolean {
  return /^-?\d+$/.test(text);
}

/** Undefined if it holds both kinds of quote. */
export function stringOf(content: string): string | undefined {
  const quote = ['"', "'"].find((candidate) => !content.includes(candidate));
  return quote && quote + content + quote;
}

/** One string of all the parts, if each is a literal, a format or can stand in a hole. */
export function joined(parts: string[], between: string): string | undefined {
  let hasHole = false;
  const pieces = parts.map((part) => {
    const literal = part.replace(/^%% /, "");
    hasHole ||= literal !== part || isPath(part);
    if (isString(literal)) return literal.slice(1, -1);
    return isPath(part) ? `\\(${part})` : isNumber(part) ? part : undefined;
  });
  if (pieces.includes(undefined)) return undefined;
  const spaced = pieces.map((piece, at) =>
    at === pieces.length - 1 || piece?.endsWith(" ") ? piece : piece + between,
  );
  const text = stringOf(spaced.join(""));
  return text && (hasHole ? `%% ${text}` : text);
}

export function listOf(items: string[]): string {
  return items.length > 0 ? phrase("(", ...items, ")") : "()";
}

export function mapOf(items: string[]): string {
  return items.length > 0 ? phrase("[", ...items, "]") : "[]";
}

/** The element of `container` at `key`. */
export function stepOf(container: string, key: string): string {
  if (!isPath(container)) return phrase("..", container, key);
  if (/^(?:\d+|"\w+"|'\w+')$/.test(key)) return `${container}.${key.replace(/["']/g, "")}`;
  if (/^-\d+$/.test(key)) return `.. ${container} - $ ${container} ${key.slice(1)}`;
  return /^\w+$/.test(key) ? `${container}..${key}` : phrase("..", container, key);
}

/** CY compares numbers and strings only, and has other ways to ask about NOVALUE and booleans. */
export function comparison(command: string, left: string, right: string): string | undefined {
  const [subject, constant] = /^(?:\.|_[-+]|\(\)|\[\])$/.test(left) ? [right, left] : [left, right];
  if (!/^[=!]=$/.test(command) || !/^(?:\.|_[-+]|\(\)|\[\])$/.test(constant)) return undefined;
  if (constant === "()" || constant === "[]") return `${command} $ ${subject} 0`;
  const isNegated = (command === "!=") !== (constant === "_-");
  return phrase(isNegated ? "!" : "", constant === "." ? "=." : "", subject);
}
