// What the compiler knows of each builtin. runtime/boodew/builtins.ts has them as functions.

export type Kind = "string" | "number" | "boolean";

export interface Signature {
  /** How many arguments it needs whatever their values are. */
  needs: number;
  /** The kind of its value, if that is always the same. */
  gives?: Kind;
  /** The positions of the arguments that it runs. */
  runs?: number[];
  /** It writes, assigns or jumps. */
  acts?: boolean;
}

const ARITHMETIC: Signature = { needs: 2, gives: "number" };
const COMPARISON: Signature = { needs: 2, gives: "boolean" };

const TABLE = {
  "+": ARITHMETIC,
  "-": ARITHMETIC,
  "*": ARITHMETIC,
  "/": ARITHMETIC,
  "==": COMPARISON,
  "!=": COMPARISON,
  "<": COMPARISON,
  ">": COMPARISON,
  "<=": COMPARISON,
  ">=": COMPARISON,
  int: { needs: 1, gives: "string" },
  "..": { needs: 2, gives: "string" },
  "^": { needs: 1 },
  echo: { needs: 1, acts: true },
  "#": { needs: 0, gives: "boolean" },
  var: { needs: 1, acts: true },
  $: { needs: 1 },
  "?": { needs: 1, runs: [1, 2] },
  loop: { needs: 2, runs: [2], acts: true },
  while: { needs: 1, runs: [0, 1], acts: true },
  break: { needs: 0, acts: true },
  continue: { needs: 0, acts: true },
  do: { needs: 1, runs: [0] },
  return: { needs: 1, acts: true },
} satisfies Record<string, Signature>;

export type BuiltinName = keyof typeof TABLE;

export const SIGNATURES: Readonly<Record<BuiltinName, Signature>> = TABLE;

export function isBuiltinName(text: string): text is BuiltinName {
  return Object.hasOwn(SIGNATURES, text);
}
