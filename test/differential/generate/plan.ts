// The choices that hold for a whole program.
import { COMMANDS, type Dialect, lexemesOf, parse, type Token } from "../reference/syntax.js";
import type { Dice } from "./dice.js";
import { CORE, FEATURES, NEEDS } from "./features.js";
import { LITERALS, type Templates } from "./vocabulary.js";

export interface Plan {
  dialect: Dialect;
  templates: Templates;
  literals: Templates;
  /** The chance that a name is used outside its role. */
  blur: number;
  /** Whether the dialect has all the commands of a template. */
  allows(template: string): boolean;
}

/** What a dialect writes for each word of the templates that it spells in its own way. */
const SPELLINGS: Record<Dialect, Map<string, string>> = {
  cy: new Map([...COMMANDS.cy, ["~(", "~"], ["??", "?"], ["{:", "{:"]]),
  "cy-classic": new Map([
    ...[...COMMANDS["cy-classic"]].map(([spelling, name]): [string, string] => [name, spelling]),
    ...Object.entries({ "?": "?", ";;": "``", "{:": "{ <-", ":+": "<?", "()": "( )", "[]": "[ ]" }),
    ...Object.entries({ "(<": "(<", "(<>": "(<>" }),
  ]),
};

const isCommand = (word: string): boolean => SPELLINGS.cy.has(word) || SPELLINGS["cy-classic"].has(word);

function allowedIn(dialect: Dialect): Plan["allows"] {
  const answers = new Map<string, boolean>();
  const isKnown = (word: string): boolean => SPELLINGS[dialect].has(word) || !isCommand(word);
  return (template) => {
    if (!answers.has(template)) answers.set(template, lexemesOf(template).every(isKnown));
    return answers.get(template) === true;
  };
}

const ALLOWS = { cy: allowedIn("cy"), "cy-classic": allowedIn("cy-classic") };

/** Undefined if the text is not made of whole tokens. */
export function tokensOf(text: string, dialect: Dialect): Token[] | undefined {
  const spelled = lexemesOf(text).flatMap((word) => SPELLINGS[dialect].get(word)?.split(" ") ?? word);
  return parse(spelled, dialect)?.tokens;
}

const NOT_CLASSIC = ["streams", "knownEvals", "evals", "arities"];
/** Each turns much of the optimiser off, but the rest of it must be right beside them. */
const SPICES = ["enter", "evals", "secrets", "secrets", "calls", "calls", "returns", "staleFacts"];

function someFeatures(dice: Dice): string[] {
  const count = dice.pick([1, 2, 2, 3, 3, 4, 6]);
  return [...dice.shuffle(Object.keys(FEATURES)).slice(0, count), ...dice.some(SPICES, 0.1)];
}

export function makePlan(dice: Dice, dialect: Dialect, chosen = someFeatures(dice)): Plan {
  const features = new Set(chosen.flatMap((name) => (NEEDS[name] ? [name, NEEDS[name]] : name)));
  if (dialect === "cy-classic") for (const name of NOT_CLASSIC) features.delete(name);

  const templates: Templates = {};
  for (const feature of [CORE, ...[...features].map((name) => FEATURES[name])]) {
    for (const [hole, more] of Object.entries(feature)) {
      // With only some of its templates, a program uses each more often, and meets fewer that turn a pass off.
      const kept = hole === "statement" && feature !== CORE && dice.chance(0.5) ? dice.some(more, 0.6) : more;
      templates[hole] = [...(templates[hole] ?? []), ...kept];
    }
  }
  // Few keys, so that the same one is met again.
  const literals = {
    ...LITERALS,
    odd: dice.shuffle(LITERALS.odd).slice(0, 3),
    field: dice.shuffle(LITERALS.field).slice(0, 4),
  };
  return { dialect, templates, literals, blur: dice.pick([0, 0, 0.03, 0.2]), allows: ALLOWS[dialect] };
}
