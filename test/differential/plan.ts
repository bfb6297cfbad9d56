// The choices that hold for a whole program. Each program uses only some features, because one eval or `!!`
// turns the optimiser off for all that it reaches, and because rare mixtures find bugs that the average hides.
import type { Random } from "fast-check";
import { GRAMMAR, NAMES } from "./grammar.js";
import { existsInClassic } from "./piece.js";

export class Dice {
  constructor(private readonly random: Random) {}

  between(least: number, most: number): number {
    return this.random.nextInt(least, most);
  }

  chance(share: number): boolean {
    return this.between(0, 999) < share * 1000;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, Math.max(choices.length - 1, 0))];
  }

  some<T>(choices: readonly T[], share: number): T[] {
    return choices.filter(() => this.chance(share));
  }

  shuffle<T>(choices: readonly T[]): T[] {
    const rest = [...choices];
    return choices.map(() => rest.splice(this.between(0, rest.length - 1), 1)[0]);
  }
}

/** What all blocks of one kind have in common, so that any can stand in for another. */
export interface Signature {
  /** The names that the namespace must hold. */
  needs: string[];
  result: string;
  /** "reads" needs a number in the cursor, "keeps" leaves a number there if it was one. */
  cursor: "reads" | "keeps" | "clobbers";
}

export interface Plan {
  features: Set<string>;
  classic: boolean;
  templates: Record<string, string[]>;
  /** The variables of the program. */
  names: string[];
  /** The names that every object holds. */
  fields: string[];
  signatures: Record<string, Signature>;
}

/** A block uses only kinds that stand before its own, so calls end, and so does the writing of literals. */
export const RANKS = ["leaf", "select", "object", "objects", "middle", "recursive", "outer", "program"];

const SHARES = {
  core: 1,
  blocks: 0.75,
  returns: 0.6,
  classic: 0.15,
  faults: 0.4,
  namespaces: 0.2,
  storedNamespaces: 0.15,
  shownNamespaces: 0.1,
  computedFormats: 0.08,
  enter: 0.08,
  eval: 0.1,
  arities: 0.12,
  longLists: 0.2,
};

/** The kinds of variable that a feature needs. */
const KINDS = {
  core: ["number", "boolean"],
  strings: ["string"],
  computedFormats: ["format"],
  lists: ["list"],
  queues: ["list"],
  longLists: ["list"],
  tables: ["table", "string"],
  objects: ["object", "objects", "name"],
  storedNamespaces: ["object"],
  blocks: ["leaf", "middle", "outer"],
  blockValues: ["leaf", "middle", "select"],
  recursion: ["recursive"],
  eval: ["operator", "token", "name"],
  arities: ["range", "test"],
};

export function kindOf(name: string): string {
  return Object.keys(NAMES).find((kind) => NAMES[kind].includes(name)) ?? "";
}

export function isBelow(kind: string, rank: string): boolean {
  return RANKS.indexOf(kind) < RANKS.indexOf(rank);
}

export function makePlan(dice: Dice): Plan {
  const features = new Set(Object.keys(GRAMMAR).filter((name) => dice.chance(SHARES[name] ?? 0.4)));
  const classic = features.has("classic");
  // A namespace that holds itself cannot be shown.
  if (features.has("storedNamespaces")) features.add("objects").delete("shownNamespaces");
  if (classic) for (const name of ["eval", "arities"]) features.delete(name);

  const templates: Plan["templates"] = {};
  for (const feature of features) {
    for (const [kind, all] of Object.entries(GRAMMAR[feature])) {
      templates[kind] = [...(templates[kind] ?? []), ...all.filter((t) => !classic || existsInClassic(t))];
    }
  }

  const kinds = new Set([...features].flatMap((feature) => KINDS[feature] ?? []));
  const names = Object.keys(NAMES).flatMap((kind) => (kinds.has(kind) ? NAMES[kind] : []));
  const below = (rank: string, among: string[]): string[] =>
    among.filter((name) => name !== "r" && isBelow(kindOf(name), rank));
  const fields = [...new Set(["a", "b", ...dice.some(below("select", names), 0.4)])];
  const signatures: Plan["signatures"] = {};
  for (const kind of ["leaf", "select", "middle", "recursive", "outer"]) {
    const needs = dice.chance(0.4)
      ? dice.some(below(kind, fields), 0.8)
      : dice.some(below(kind, names), 0.35);
    const other = dice.pick(["any", "list", "object", "leaf"]);
    const allowed = ["middle", "outer"].includes(kind) && (other === "any" || kinds.has(other));
    signatures[kind] = {
      // A computed format may name `a` wherever it is used.
      needs: kinds.has("format") ? [...new Set(["a", ...needs])] : needs,
      result: allowed && dice.chance(0.4) ? other : "number",
      cursor: dice.pick(["reads", "keeps", "keeps", "clobbers", "clobbers", "clobbers"]),
    };
  }
  return { features, classic, templates, names, fields, signatures };
}
