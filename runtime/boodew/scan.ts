// Cuts a text into statements and tokens, for the compiler and for the fallback alike. Where a token
// ends never depends on a value, so a text is scanned once however often it runs.

interface Extent {
  start: number;
  end: number;
}

export interface Word extends Extent {
  kind: "word";
  text: string;
}

export interface Group extends Extent {
  kind: "group";
  /** What stands between the parentheses. */
  text: string;
  statements: Token[][];
}

export interface Block extends Extent {
  kind: "block";
  /** The text around the holes: one piece more than there are holes. */
  pieces: string[];
  holes: Group[];
  /** The offset of each `@` that was dropped. */
  escapes: number[];
}

/** A bracket that is never closed takes the rest of its text, and fails once its holes have run. */
export interface Unclosed extends Extent {
  kind: "unclosed";
  missing: ")" | "]";
  holes: Group[];
}

export type Token = Word | Group | Block | Unclosed;

/** Is told of each token and of how deep it reaches, so that the compiler can apply its limits. */
export type Watcher = (offset: number, depth: number) => void;

const TAB = 9;
const NEWLINE = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const OPEN_GROUP = 40;
const CLOSE_GROUP = 41;
const SEMICOLON = 59;
const AT_SIGN = 64;
const OPEN_BLOCK = 91;
const CLOSE_BLOCK = 93;

/** Groups at least this deep have their ends remembered, or deep nesting would take quadratic time. */
const REMEMBERED_DEPTH = 16;

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === CARRIAGE_RETURN;
}

function endsStatement(code: number): boolean {
  return code === NEWLINE || code === SEMICOLON;
}

function endsWord(code: number): boolean {
  return isBlank(code) || endsStatement(code) || code === OPEN_GROUP || code === OPEN_BLOCK;
}

class Scanner {
  declare private readonly text: string;
  declare private readonly watch: Watcher | undefined;
  declare private deep: { open: number[]; ends: Map<number, number> } | undefined;

  constructor(text: string, watch: Watcher | undefined) {
    this.text = text;
    this.watch = watch;
    this.deep = undefined;
  }

  statements(from: number, limit: number, depth: number): Token[][] {
    const statements: Token[][] = [];
    let tokens: Token[] | undefined;
    for (let at = from; at < limit; ) {
      const code = this.text.charCodeAt(at);
      if (isBlank(code)) at++;
      else if (endsStatement(code)) {
        tokens = undefined;
        at++;
      } else {
        let token: Token;
        if (code === OPEN_GROUP) token = this.group(at, limit, depth + 1);
        else if (code === OPEN_BLOCK) token = this.block(at, limit, depth);
        else token = this.word(at, limit, depth);
        if (tokens) tokens.push(token);
        else {
          tokens = [token];
          statements.push(tokens);
        }
        at = token.end;
      }
    }
    return statements;
  }

  private word(start: number, limit: number, depth: number): Word {
    this.watch?.(start, depth);
    let end = start + 1;
    while (end < limit && !endsWord(this.text.charCodeAt(end))) end++;
    return { kind: "word", start, end, text: this.text.slice(start, end) };
  }

  private group(start: number, limit: number, depth: number): Group | Unclosed {
    this.watch?.(start, depth);
    const close = this.deep?.ends.get(start) ?? this.closingParenthesis(start, limit);
    if (close < 0) return { kind: "unclosed", start, end: limit, missing: ")", holes: [] };
    const statements = this.statements(start + 1, close, depth);
    return { kind: "group", start, end: close + 1, text: this.text.slice(start + 1, close), statements };
  }

  /** Only parentheses count, even those inside a block. Gives -1 if there is no match. */
  private closingParenthesis(start: number, limit: number): number {
    for (let at = start, open = 0; at < limit; at++) {
      const code = this.text.charCodeAt(at);
      if (code === OPEN_GROUP && open++ >= REMEMBERED_DEPTH) {
        this.deep ??= { open: [], ends: new Map() };
        this.deep.open.push(at);
      } else if (code === CLOSE_GROUP) {
        if (--open === 0) return at;
        if (open >= REMEMBERED_DEPTH) this.deep?.ends.set(this.deep.open.pop() as number, at);
      }
    }
    return -1;
  }

  private block(start: number, limit: number, depth: number): Block | Unclosed {
    const { text } = this;
    const pieces: string[] = [];
    const holes: Group[] = [];
    const escapes: number[] = [];
    let piece = "";
    let copied = start + 1;
    let deepest = 1;
    for (let at = copied, open = 1; at < limit; at++) {
      const code = text.charCodeAt(at);
      if (code === OPEN_BLOCK) deepest = Math.max(deepest, ++open);
      else if (code === CLOSE_BLOCK && --open === 0) {
        this.watch?.(start, depth + deepest);
        pieces.push(piece + text.slice(copied, at));
        return { kind: "block", start, end: at + 1, pieces, holes, escapes };
      } else if (code === AT_SIGN && at + 1 < limit) {
        piece += text.slice(copied, at);
        copied = ++at;
        if (text.charCodeAt(at) === OPEN_GROUP) {
          const hole = this.group(at, limit, depth + 1);
          if (hole.kind === "unclosed") return { ...hole, start, holes };
          holes.push(hole);
          pieces.push(piece);
          piece = "";
          copied = hole.end;
          at = copied - 1;
        } else {
          // The other signs are copied, and so is one more character, which is not counted as a bracket.
          escapes.push(at - 1);
          while (at < limit && text.charCodeAt(at) === AT_SIGN) at++;
        }
      }
    }
    return { kind: "unclosed", start, end: limit, missing: "]", holes };
  }
}

/** The statements of a text that are not empty. */
export function scan(text: string, watch?: Watcher): Token[][] {
  return new Scanner(text, watch).statements(0, text.length, 0);
}

/** The value of a token that needs nothing run: a word, or a block without holes. */
export function literalOf(token: Token): string | undefined {
  if (token.kind === "word") return token.text;
  return token.kind === "block" && token.holes.length === 0 ? token.pieces[0] : undefined;
}

/** Such a text, unless it names a builtin, gives itself when it is run. */
export function isOneWord(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (endsWord(text.charCodeAt(at))) return false;
  return text !== "";
}
