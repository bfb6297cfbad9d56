// The examples, the benchmarks and the conformance cases as programs for the reference, and their mutants.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readCases } from "../../support/cases.js";
import { ROOT } from "../../support/root.js";
import { interpret, type Program } from "../reference/index.js";
import {
  type Block,
  blocksOf,
  COMMANDS,
  copy,
  type Dialect,
  INTEGER,
  lexemesOf,
  parse,
  SYMBOL,
  type Token,
} from "../reference/syntax.js";
import type { Surroundings } from "../reference/world.js";
import type { Dice } from "./dice.js";
import { LITERALS, words } from "./vocabulary.js";

const FUEL = 15_000;
const bytesOf = (text: string | Buffer): string => Buffer.from(text).toString("latin1");

/** Undefined for a file that needs more reading than the reference does, such as one with CRLF. */
export function programOf(
  source: Buffer,
  dialect: Dialect,
  surroundings: Surroundings,
  fuel: number,
): Program | undefined {
  const text = bytesOf(source);
  const root = /\r|^#!/.test(text) ? undefined : parse(lexemesOf(text), dialect);
  return root && { ...surroundings, dialect, root, fuel };
}

/** A conformance case with its surroundings. */
export function programOfCase(
  { source, lang, args, stdin, files }: ReturnType<typeof readCases>[0],
  fuel: number,
): Program | undefined {
  const contents = Object.entries<Buffer>(files).map(([name, content]) => [name, bytesOf(content)]);
  return programOf(
    source,
    lang,
    { args: args.map(bytesOf), input: bytesOf(stdin), files: Object.fromEntries(contents) },
    fuel,
  );
}

/** Made light: the size that it is given is small, and so are its large numbers if need be. */
function lightened(source: Buffer): Program | undefined {
  const input = "3 4 + 2 *\n10 7 -\n";
  for (const cap of [Infinity, 200, 20, 6, 3]) {
    const capped = source
      .toString()
      .replace(
        /(?<=\s)\d+(?=\s)/g,
        (digits) => `${cap === Infinity ? digits : Math.min(Number(digits), cap)}`,
      );
    for (const [dialect, size] of [
      ["cy", "4"],
      ["cy", "2"],
      ["cy-classic", "4"],
    ] as const) {
      const surroundings = { args: [size, "price > 500", "total <= stock"], input, files: {} };
      const program = programOf(Buffer.from(capped), dialect, surroundings, FUEL);
      if (program && interpret(program)?.culprits.length === 0) return { ...program, fuel: 2 * FUEL };
    }
  }
}

let corpus: Program[][] | undefined;

/** The whole programs, and the cases that show one rule each. */
function realisticPrograms(): Program[][] {
  if (corpus) return corpus;
  const files = ["examples", "bench"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".cy"))
      .sort()
      .map((name) => readFileSync(join(ROOT, folder, name))),
  );
  const cases = [...readCases("cy"), ...readCases("cy-classic")].filter(
    ({ source, topic }) => source.length < 3000 && topic !== "generated",
  );
  const isLight = (program: Program | undefined): program is Program =>
    program !== undefined && interpret(program) !== undefined;
  corpus = [
    files.map(lightened).filter(isLight),
    cases.map((one) => programOfCase(one, FUEL)).filter(isLight),
  ];
  return corpus;
}

export function realisticProgram(dice: Dice): Program {
  const program = dice.pick(dice.pick(realisticPrograms()));
  return { ...program, root: copy(program.root) };
}

const ALIKE = [
  "+ - * / %",
  "== != < <= > >=",
  "& | ^",
  "+( +)",
  "-( -)",
  "(< (>",
  "= =^",
  ":= :+ :-",
  "_+ _-",
  "%^ %$",
  "; ;;",
  "__ [] _",
  "-. =. $",
].map(words);

function another(dice: Dice, token: Token, others: Token[], dialect: Dialect): Token {
  if (typeof token !== "string") return { ...token, short: dialect === "cy" && !token.short };
  if (INTEGER.test(token))
    return dice.pick([dice.pick(LITERALS.edge), "0", "-1", "1", `${dice.between(2, 9)}`]);
  const isAlike = (one: Token): boolean => typeof one === "string" && SYMBOL.test(one);
  if (isAlike(token)) return dice.pick(others.filter(isAlike));
  if (/^["']/.test(token)) return dice.pick([dice.pick(LITERALS.stray), `"${dice.pick(LITERALS.odd)}"`]);
  const commands = ALIKE.find((group) => group.includes(token)) ?? [...COMMANDS[dialect].keys()];
  return dice.pick(commands.filter((command) => COMMANDS[dialect].has(command)));
}

/** Changes a token, or drops, repeats or moves a statement or a few tokens. `starts` is from a run of `program`. */
export function mutant(dice: Dice, program: Program, starts: Map<Block, Set<number>>): Program {
  const root = copy(program.root);
  const [originals, blocks] = [blocksOf(program.root), blocksOf(root)];
  const sites = originals.flatMap((block, index) => {
    const places = [...(starts.get(block) ?? [])].sort((a, b) => a - b);
    return places.map((from, at) => ({
      tokens: blocks[index].tokens,
      from,
      to: places[at + 1] ?? block.tokens.length,
    }));
  });
  const { tokens, from, to } = dice.pick(sites);
  const at = dice.between(from, Math.max(from, to - 1));
  const others = blocks.flatMap((block) => block.tokens);
  const target = dice.pick(sites);
  const change = (): unknown =>
    at < to && tokens.splice(at, 1, another(dice, tokens[at], others, program.dialect));
  dice.pick<() => unknown>([
    change,
    change,
    change,
    change,
    () => others.length > 0 && tokens.splice(at, dice.between(0, 1), copy(dice.pick(others))),
    () => tokens.splice(at, dice.between(1, 2)),
    () => tokens.splice(at, 2, ...tokens.slice(at, at + 2).reverse()),
    () => tokens.splice(from, to - from),
    () => target.tokens.splice(target.from, 0, ...tokens.slice(from, to).map(copy)),
    () => target.tokens.splice(target.from, 0, ...tokens.splice(from, to - from).map(copy)),
  ])();
  return { ...program, root };
}
