// The diagnostics of an entry at a prompt. The checks know only whole programs, so the entry is put behind
// statements that set the names that it mentions to the like of what they hold now.
import type { Session } from "../../runtime/cy/session.js";
import { isList, isMap, isNumber, type Value } from "../../runtime/cy/values.js";
import { COMMANDS, type Dialect } from "../commands/commands.js";
import { settle } from "../lower/settle.js";
import { tokenize } from "../parse/tokenize.js";
import { extentOf, type TokenTree } from "../parse/tokens.js";
import { withSource } from "../pipeline.js";
import { missingName, noCursor, unsetName } from "../source/catalogue/cy-warnings.js";
import type { Diagnostic, Span } from "../source/diagnostic.js";
import { type SourceFile, textOf } from "../source/file.js";
import { nearest } from "../source/nearest.js";
import { diagnose } from "../warnings/index.js";

/** No token, which the checks take for a value of any kind. */
const ANYTHING = "$$";

const [MAX_NAMES, MAX_ITEMS, MAX_DEPTH] = [200, 20, 3];

export class EntryCheck {
  private readonly texts = new WeakMap<object, string>();

  constructor(
    private readonly dialect: Dialect,
    private readonly session: Session,
  ) {}

  /** After an entry has run: keeps the text of each block that it has given a name. */
  learn({ root: { tokens } }: TokenTree): void {
    tokens.forEach((token, at) => {
      const [command, name] = [tokens[at - 2], tokens[at - 1]];
      if (token.kind !== "block" || name?.kind !== "symbol" || command?.kind !== "command") return;
      const value = command.command.name === "declare" ? this.session.peek(name.text) : undefined;
      if (typeof value === "function" && !this.texts.has(value))
        this.texts.set(value, textOf(extentOf(token)));
    });
  }

  private sketch(value: Value, depth: number): string {
    if (value === undefined) return ".";
    if (isNumber(value)) return `${value}`;
    if (typeof value === "boolean") return value ? "_+" : "_-";
    if (typeof value === "function") return this.texts.get(value) ?? ANYTHING;
    if (typeof value === "string") return /^[ !#-~]{0,80}$/.test(value) ? `"${value}"` : '+ "" Args.0';
    if (isList(value)) {
      const items = value.slice(value.head, (value.head ?? 0) + MAX_ITEMS + 1);
      const isWhole = depth < MAX_DEPTH && items.length <= MAX_ITEMS;
      return `( ${isWhole ? items.map((item) => this.sketch(item, depth + 1)).join(" ") : ANYTHING} )`;
    }
    const keys = isMap(value) && depth < MAX_DEPTH ? Object.keys(value) : undefined;
    if (!isMap(value) || !keys || keys.length > MAX_ITEMS || keys.some((key) => /\W/.test(key)))
      return ANYTHING;
    return `[ ${keys.map((key) => `"${key}" ${this.sketch(value[key], depth + 1)}`).join(" ")} ]`;
  }

  /** For the names in `text`, those in the blocks that they hold, and those that it may have misspelt. */
  private prelude(text: string): string {
    const wordsIn = (code: string): string[] => code.match(/[A-Za-z]\w*/g) ?? [];
    const words = new Set(wordsIn(text));
    const lines: string[] = [];
    let names: Set<string> | undefined;
    for (const word of words) {
      const value = word === "Args" ? undefined : this.session.peek(word);
      if (value === undefined) names ??= new Set(this.session.keysOf(""));
      if (word !== "Args" && (value !== undefined || names?.has(word))) {
        const sketch = lines.length < MAX_NAMES ? this.sketch(value, 0) : ANYTHING;
        lines.push(`${COMMANDS.declare.spelling[this.dialect]} ${word} ${sketch}\n`);
        if (typeof value === "function") for (const inner of wordsIn(sketch)) words.add(inner);
      } else if (words.size < MAX_NAMES) {
        for (const near of wordsIn(nearest(word, names ?? []) ?? "")) words.add(near);
      }
    }
    return lines.join("");
  }

  check({ name, text }: SourceFile): Diagnostic[] {
    const prelude = this.prelude(text);
    const above = prelude.split("\n").length - 1;
    const program = prelude + text.replace(/^#!\/[^#\n]*\n/, "\n");
    const { diagnostics } = withSource(program, { filename: name }, (source, found) => {
      const errors: Diagnostic[] = [];
      const tree = tokenize(source, errors, this.dialect);
      found.push(...diagnose(settle(tree), errors, { lang: this.dialect, isEntry: true }));
    });
    const isOwn = ({ span }: { span: Span }): boolean => span.start.line > above;
    const moved = ({ start, end, ...span }: Span): Span => ({
      ...span,
      start: { ...start, line: start.line - above },
      end: { ...end, line: end.line - above },
    });
    return diagnostics.flatMap(({ fix, ...diagnostic }) => {
      const { code, span, hint } = diagnostic;
      const related = diagnostic.related.filter(isOwn).map((note) => ({ ...note, span: moved(note.span) }));
      // An earlier block lacks a name in a call that is made here.
      if (!isOwn(diagnostic)) {
        return code === missingName.code && related[0]
          ? { ...diagnostic, span: related[0].span, related: [] }
          : [];
      }
      // The cursor outlives an entry, and a name by itself only asks what it holds.
      const isQuestion = code === unsetName.code && span.start.column === 1 && hint?.startsWith("set it");
      return code === noCursor.code || isQuestion ? [] : { ...diagnostic, span: moved(span), related };
    });
  }
}
