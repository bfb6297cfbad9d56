// Programs as trees of tokens, which are easy to grow, mutate and shrink. All text has one byte in each code unit.
export type Dialect = "cy" | "cy-classic";

export interface Block {
  short: boolean;
  tokens: Token[];
}

/** A string keeps its quotes. */
export type Token = string | Block;

const words = (text: string): string[] => text.split(" ");
const same = (text: string): [string, string][] => words(text).map((word) => [word, word]);
const SHARED = same("+ - * / % & | ^ != < <= > >= ( ) [ ] . +( +) -( -) (> @ $ %% %~ %/ %^ %$ _ _+ _- _?");

/** From a spelling to the name of its command, which is its spelling in current CY wherever it has one. */
export const COMMANDS: Record<Dialect, Map<string, string>> = {
  cy: new Map([
    ...SHARED,
    ...same("= =^ !! __ .. ! == .| -. =. () [] (< (<> : ? ~ := :+ :- ` ; ;;"),
    ...same("_< _> _>! <~ <~> ~> <-> ->> <->> << >>"),
  ]),
  "cy-classic": new Map([
    ...SHARED,
    ...same("<? ?? ~( ~? (: (| (-"),
    ...Object.entries({
      "!": "=",
      ":": "!!",
      "_:": "__",
      "~": "!",
      "=": "==",
      ";": ".|",
      "`": ";",
      "->": ":",
    }),
    ...Object.entries({ "<-": ":=", "``": "show", "?": "if", "(<": "(<=", "(<>": "(<>=" }),
  ]),
};

export const SYMBOL = /^(?:[A-Za-z]|_\.)[\w.]*$/;
export const INTEGER = /^(?:-?(?:0x[\da-fA-F]+|0[0-7]*|[1-9]\d*)|\+\d+)$/;

export function lexemesOf(text: string): string[] {
  const lexemes = text.match(/"[^"]*"|'[^']*'|#[^#]*#|[^ \t\n]+/g) ?? [];
  return lexemes.filter((lexeme) => !/^#.*#$/s.test(lexeme));
}

/** Undefined if the lexemes are no program. */
export function parse(lexemes: string[], dialect: Dialect): Block | undefined {
  const open: Block[] = [{ short: false, tokens: [] }];
  for (const lexeme of lexemes) {
    const { tokens } = open[open.length - 1];
    if (lexeme === "{" || (lexeme === "{:" && dialect === "cy")) {
      const block = { short: lexeme === "{:", tokens: [] };
      tokens.push(block);
      open.push(block);
    } else if (lexeme === "}" && open.length > 1) open.pop();
    else if (isWord(lexeme, dialect)) tokens.push(lexeme);
    else return undefined;
  }
  return open.length === 1 ? open[0] : undefined;
}

function isWord(text: string, dialect: Dialect): boolean {
  return COMMANDS[dialect].has(text) || SYMBOL.test(text) || INTEGER.test(text) || /^(["']).*\1$/s.test(text);
}

export function copy<T extends Token>(token: T): T {
  return typeof token === "string" ? token : ({ short: token.short, tokens: token.tokens.map(copy) } as T);
}

/** The block itself, and all that it holds. */
export function blocksOf(block: Block): Block[] {
  return [block, ...block.tokens.flatMap((token) => (typeof token === "string" ? [] : blocksOf(token)))];
}

export interface Layout {
  text: string;
  /** The line of each token. A block has that of its opening brace first, and that of its closing brace last. */
  lines: Map<Block, number[]>;
}

/** Starts a line at each of the `starts` of a block that has several, and at the top. */
export function layOut(root: Block, starts: Map<Block, Set<number>>): Layout {
  const lines = new Map<Block, number[]>();
  let [text, line] = ["", 1];
  const add = (more: string): void => {
    text += more;
    for (let at = more.indexOf("\n"); at >= 0; at = more.indexOf("\n", at + 1)) line++;
  };
  const write = (block: Block, indent: string): void => {
    const own = [line];
    const breaks = [...(starts.get(block) ?? [])].filter((at) => at < block.tokens.length);
    const isTall = block === root || breaks.length > 1;
    if (block !== root) add(block.short ? "{:" : "{");
    block.tokens.forEach((token, at) => {
      if (text !== "") add(isTall && breaks.includes(at) ? `\n${indent}` : " ");
      own.push(line);
      if (typeof token === "string") add(token);
      else write(token, isTall ? `${indent}\t` : indent);
    });
    if (block !== root) add(isTall ? `\n${indent.slice(1)}}` : " }");
    lines.set(block, [...own, line]);
  };
  write(root, "");
  return { text: `${text}\n`, lines };
}
