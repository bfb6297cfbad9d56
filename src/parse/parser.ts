import type { Verdicts } from "./arity.js";
import type { Reading, Unit } from "./ast.js";
import type { BlockToken, TokenTree } from "./tokens.js";
import { UnitParser } from "./unit-parser.js";

/** Parses blocks on demand, since how a block reads depends on how it is run. */
export class Parser {
  readonly parsed = { statements: new Map<BlockToken, Unit[]>(), pairs: new Map<BlockToken, Unit[]>() };

  /** Without `verdicts`, no arity is assumed. */
  constructor(
    readonly tree: TokenTree,
    private readonly verdicts: Verdicts | undefined,
    private readonly isModule = false,
  ) {}

  unitsOf(block: BlockToken, reading: Reading): Unit[] {
    let units = this.parsed[reading].get(block);
    if (!units) {
      units = new UnitParser(block, this.tree.dialect, this.verdicts, this.isModule).parse(reading);
      this.parsed[reading].set(block, units);
    }
    return units;
  }
}
