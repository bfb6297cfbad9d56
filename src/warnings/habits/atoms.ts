// Cuts a line more finely than CY does, as JavaScript or Python would: `f(a,b)` is six atoms.
import { isWord } from "../../parse/bad-tokens.js";

export interface Atom {
  /** A `template` is a string with holes of another language. Each line has an `end`. */
  kind: "name" | "number" | "string" | "template" | "sign" | "comment" | "end";
  text: string;
  start: number;
  end: number;
  /** No blank stands before it. */
  isGlued: boolean;
  /** It is a token of CY as it stands. */
  isToken: boolean;
}

/** Nobody's first programs have longer statements, and this bounds the depth of the reader's recursion. */
const MAX_LENGTH = 1500;

const FORMS: [Atom["kind"], RegExp][] = [
  ["end", /\n/y],
  ["comment", /\/\/(?! ?\d+\W*$).*|\/\*[\s\S]*?\*\/|#[^#\n]*#|#.*|(?<!\S)-- .*/my],
  // With a quote of its own kind inside, as in `'It's'`.
  ["string", /"[^"\n]*(?<!\\)"\w[^\n]*"|'[^'\n]*(?<!\\)'\w[^\n]*'/y],
  ["string", /"(?:\\"|[^"\n])*"|'(?:\\'|[^'\n])*'/y],
  ["template", /f"[^"\n]*"|f'[^'\n]*'|`\S[^`\n]*`/y],
  ["number", /\d\w*(?:\.\d+)?/y],
  ["sign", /_[-+?](?!\w)|[=!]==|[-+*/%=!<>:]=|<>|[-=]>|::|([-+*/&|;%])\1|%~|\+\)|\{:(?![-+=])/y],
  ["name", /[\w][\w.]*/y],
  ["sign", /./suy],
];

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function atomAt(
  text: string,
  at: number,
  isGlued: boolean,
  dashed: Set<string>,
): Omit<Atom, "start" | "end"> {
  const word = isGlued ? "" : (matchAt(/\S*/y, text, at) ?? "");
  if (isWord(word, "cy") && word !== "()" && word !== "[]") {
    const kind = /^[-+]?\d/.test(word) ? "number" : /^(?:[A-Za-z]|_\.|__?$)/.test(word) ? "name" : "sign";
    return { kind, text: word, isGlued, isToken: true };
  }
  const name = matchAt(/\w+(?:-\w+)+/y, text, at);
  if (name && dashed.has(name)) return { kind: "name", text: name, isGlued, isToken: false };
  for (const [kind, pattern] of FORMS) {
    const found = matchAt(pattern, text, at);
    if (!found) continue;
    const isEmptyPair = /^(?:\(\)|\[\])$/.test(matchAt(/\S*/y, text, isGlued ? at - 1 : at) ?? "");
    const isToken = isEmptyPair || (!isGlued && (kind === "string" || found[0] === "#"));
    return { kind, text: found, isGlued, isToken };
  }
  return { kind: "end", text: "", isGlued, isToken: true };
}

/** The atoms from `from` on. The words of `dashed` are names, and not subtractions. */
export function atomsFrom(whole: string, from: number, dashed: Set<string>): Atom[] {
  const isCut = whole.length > from + MAX_LENGTH;
  const text = whole.slice(
    from,
    isCut ? Math.max(from, whole.lastIndexOf("\n", from + MAX_LENGTH)) : undefined,
  );
  const atoms: Atom[] = [];
  for (let at = 0; atoms.at(-1)?.text !== ""; ) {
    at += matchAt(/[ \t]*/y, text, at)?.length ?? 0;
    const atom = atomAt(text, at, /\S/.test(text[at - 1] ?? ""), dashed);
    atoms.push({ ...atom, start: from + at, end: from + at + atom.text.length });
    at += atom.text.length;
  }
  return atoms;
}
