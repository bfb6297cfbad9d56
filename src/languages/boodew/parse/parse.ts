// From tokens to the tree: resolves literal heads, and scans the literals that control builtins run.
import { type Group, isOneWord, scan, type Token } from "../../../../runtime/boodew/scan.js";
import { tooDeep, tooLarge } from "../../../source/catalogue/source.js";
import { sourceBytes } from "../../../source/decode.js";
import type { Range } from "../../../source/file.js";
import { MAX_NESTING, MAX_SOURCE_BYTES, MAX_TOKENS } from "../../../source/limits.js";
import { Rejection } from "../../../source/problem.js";
import type { Excerpt } from "./excerpt.js";
import { type BuiltinName, isBuiltinName, SIGNATURES } from "./signatures.js";
import { effectsOf, type Literal, type Node, type Text } from "./tree.js";

/** Texts nested deeper than this become functions, as engines parse only so many levels. */
const MAX_DEPTH = 100;

/** A text is read again for each level of blocks around it, so the total is bounded, in characters. */
const READING_BUDGET = 4 * MAX_SOURCE_BYTES;

const PURE = { acts: false, calls: false };
const CALLING = { acts: true, calls: true };

export class Parser {
  /** Every statement and deep group so far, innermost first. */
  readonly statements: Node[] = [];
  private tokensLeft = MAX_TOKENS;
  private charactersLeft = READING_BUDGET;
  private depth = 0;

  /** Whether there is room to compile a literal that may never be run. */
  canAfford({ text }: Excerpt): boolean {
    const hasTokens = text.length < this.tokensLeft - MAX_TOKENS / 2;
    return hasTokens && text.length < this.charactersLeft - READING_BUDGET * 0.75;
  }

  code(excerpt: Excerpt, isCounted = false): Text {
    const { text } = excerpt;
    const at = excerpt.range(0, text.length);
    this.charge(text, at);
    const statements = scan(text, (offset, depth) => {
      if (depth > MAX_NESTING) throw new Rejection(tooDeep(excerpt.range(offset, offset + 1), MAX_NESTING));
      if (isCounted || --this.tokensLeft >= 0) return;
      const limit = `${MAX_TOKENS.toLocaleString("en")} tokens`;
      throw new Rejection(tooLarge(excerpt.range(offset, offset + 1), limit));
    });
    return this.text({ text, statements }, excerpt, at);
  }

  private charge(text: string, at: Range): string {
    this.charactersLeft -= text.length;
    if (this.charactersLeft >= 0) return text;
    throw new Rejection(tooLarge(at, `${READING_BUDGET >> 20} MiB, with nested code counted at each level`));
  }

  private text(group: Pick<Group, "text" | "statements">, within: Excerpt, at: Range): Text {
    const statements: Node[] = [];
    let bytes: string | undefined;
    const wholeText = (): string => {
      bytes ??= sourceBytes(this.charge(group.text, at));
      return bytes;
    };
    this.depth++;
    for (const tokens of group.statements) {
      const place = within.range(tokens[0].start, tokens[tokens.length - 1].end);
      const values = tokens.map((token) => this.token(token, within));
      const statement = this.statement(values, wholeText, place);
      statements.push(statement);
      this.statements.push(statement);
    }
    this.depth--;
    return { type: "text", at, statements, ...effectsOf(statements) };
  }

  private token(token: Token, within: Excerpt): Node {
    const at = within.range(token.start, token.end);
    if (token.kind === "word") return literal(within.slice(token.start, token.end), at);
    if (token.kind === "group") {
      if (this.depth < MAX_DEPTH) return asLiteral(this.text(token, within, at));
      const text = { ...literal(within.slice(token.start + 1, token.end - 1), at), isGroup: true };
      const group: Node = { type: "deepGroup", at, text, ...CALLING };
      this.statements.push(group);
      return group;
    }
    if (token.kind === "block" && token.holes.length === 0) return literal(within.inside(token), at);
    const holes = token.holes.map((hole) => this.token(hole, within));
    const effects = effectsOf(holes);
    if (token.kind === "unclosed") {
      return { type: "unclosed", at, missing: token.missing, before: holes, ...effects, acts: true };
    }
    return { type: "template", at, pieces: token.pieces.map(sourceBytes), holes, ...effects };
  }

  private statement(values: Node[], wholeText: () => string, at: Range): Node {
    const [head, ...args] = values;
    const last = values[values.length - 1];
    if (last.type === "unclosed") {
      return { ...last, at, before: [...values.slice(0, -1), ...last.before], ...effectsOf(values) };
    }
    if (head.type === "literal") {
      if (isBuiltinName(head.value)) return this.builtin(head.value, args, at);
      if (isOneWord(head.value)) return { type: "bareWord", at, word: head, args, ...effectsOf(args) };
    }
    // A literal is shorter than the text that it stands in, so it is never equal to it.
    if (args.length > 0 || head.type === "literal") return { type: "call", at, head, args, ...CALLING };
    return { type: "call", at, head, args, fixedPoint: wholeText(), ...CALLING };
  }

  private builtin(name: BuiltinName, operands: Node[], at: Range): Node {
    const { runs = [], acts = false, needs } = SIGNATURES[name];
    const inlined: (Text | undefined)[] = [];
    const effects = [{ acts: acts || operands.length < needs, calls: false }, effectsOf(operands)];
    for (const position of runs) {
      const operand: Node | undefined = operands[position];
      if (!operand) continue;
      if (operand.type === "literal" && this.depth < MAX_DEPTH) {
        inlined[position] = this.code(operand.excerpt);
      }
      effects.push(inlined[position] ?? CALLING);
    }
    return { type: "builtin", at, name, operands, inlined, ...effectsOf(effects) };
  }
}

function literal(excerpt: Excerpt, at: Range): Literal {
  return { type: "literal", at, value: sourceBytes(excerpt.text), excerpt, ...PURE };
}

/** `(word)` is that word. */
function asLiteral(group: Text): Node {
  const [only] = group.statements;
  const isWord = group.statements.length === 1 && only.type === "bareWord" && only.args.length === 0;
  return isWord ? only.word : group;
}
