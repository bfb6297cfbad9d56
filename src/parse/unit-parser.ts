// Parses the tokens of one block. Nothing is a syntax error here: what cannot work becomes a Fault.
import type { CommandName, Dialect, SpecialName } from "../commands/commands.js";
import { BLOCK } from "../commands/kinds.js";
import { tooDeep } from "../source/catalogue/source.js";
import type { Range } from "../source/file.js";
import { MAX_NESTING } from "../source/limits.js";
import { Rejection } from "../source/problem.js";
import {
  evaluatedToken,
  evidentKinds,
  isInert,
  looksLikeOperand,
  sharedArity,
  type Verdicts,
} from "./arity.js";
import type { Application, Expression, Fault, FaultReason, Reading, Site, Unit } from "./ast.js";
import { type BlockToken, type CommandToken, extentOf, type Token } from "./tokens.js";

/** Special commands that change nothing that a guard could have read. */
const HARMLESS = new Set<SpecialName>(["list", "map", "nothing", "cursor", "namespace"]);

/** What takes the place of a token once the evals of literal strings in front of it are done. */
interface Head {
  token: Token;
  evaluated: boolean;
  isBad?: boolean;
}

export class UnitParser {
  private at = 0;
  private depth = 0;
  private sites: Application[] = [];
  /** Whether the unit has had an effect so far, after which nothing can be tested ahead of it. */
  private hadEffect = false;

  constructor(
    private readonly block: BlockToken,
    private readonly dialect: Dialect,
    /** Undefined if nothing may be assumed. */
    private readonly verdicts: Verdicts | undefined,
  ) {}

  parse(reading: Reading): Unit[] {
    const { tokens, close } = this.block;
    const units: Unit[] = [];
    while (this.at < tokens.length) {
      const from = this.at;
      const first = tokens[from];
      this.sites = [];
      this.hadEffect = false;
      const parts = [this.operand(first, reading === "statements")];
      if (reading === "pairs") parts.push(this.operand(first, false));
      const end = (tokens[this.at] ?? close).index;
      units.push({ parts, first, tokens: tokens.slice(from, this.at), end, sites: this.sites });
    }
    return units;
  }

  private peek(ahead = 0): Token | undefined {
    return this.block.tokens[this.at + ahead];
  }

  private extentFrom(first: Token): Range {
    return first.source.range(first.start, extentOf(this.block.tokens[this.at - 1]).end);
  }

  private fault(token: Token, reason: FaultReason): Fault {
    return { type: "fault", token, reason, extent: token };
  }

  private head(): Head {
    const head: Head = { token: this.block.tokens[this.at++], evaluated: false };
    for (let text = this.peek(); isNamed(head.token, "eval") && text?.kind === "string"; text = this.peek()) {
      this.at++;
      const place = { ...head.token, end: text.end };
      const token = evaluatedToken(text.value, place, this.dialect);
      if (!token) return { token: place, evaluated: true, isBad: true };
      head.token = token;
      head.evaluated = true;
    }
    return head;
  }

  /** `isLast` tells that the statement ends with this operand. */
  private operand(owner: Token, isLast: boolean, head = this.peek() && this.head()): Expression {
    if (!head) return this.fault(owner, "missing-operand");
    const { token, evaluated, isBad } = head;
    if (isBad) return this.fault(token, "bad-eval");
    if (token.kind === "block") return { type: "block", token, extent: extentOf(token) };
    if (token.kind === "symbol") return { type: "path", token, extent: token, evaluated };
    if (token.kind !== "command") return { type: "literal", token, extent: token, evaluated };
    const { name, effect, arity } = token.command;
    if (name === "listEnd" || name === "mapEnd") return this.fault(token, "stray-closer");

    // A call and its map are one level.
    const levels = name === "map" && isNamed(owner, "call") ? 0 : 1;
    this.depth += levels;
    if (this.depth > MAX_NESTING) throw new Rejection(tooDeep(token, MAX_NESTING));
    const node: Application = { type: "application", token, operands: [], extent: token, evaluated };
    if (name === "list" || name === "map") this.items(node);
    else if (name === "choose" || name === "loop") this.chooseOrLoop(node, isLast);
    else if (name === "eval") this.evaluation(node, isLast);
    else {
      if (name === "declare" || name === "swap") node.operands.push(this.target(token));
      // A swap sets the cursor before its value is evaluated.
      if (name === "swap") this.hadEffect = true;
      while (node.operands.length < arity) {
        node.operands.push(this.operand(token, isLast && node.operands.length === arity - 1));
      }
    }
    this.depth -= levels;
    if (effect === "changes" || (effect === "special" && !HARMLESS.has(name))) this.hadEffect = true;
    node.extent = this.extentFrom(token);
    return node;
  }

  private takeOperands(node: Application, count: number, isLast: boolean): void {
    for (let left = count; left > 0; left--)
      node.operands.push(this.operand(node.token, isLast && left === 1));
  }

  private name(): Expression | undefined {
    const token = this.peek();
    if (token?.kind !== "symbol") return undefined;
    this.at++;
    return { type: "name", token, extent: token };
  }

  private target(owner: CommandToken): Expression {
    const token = this.peek();
    if (!token) return this.fault(owner, "missing-operand");
    const name = this.name();
    if (name) return name;
    this.at++;
    return { ...this.fault(owner, "needs-symbol"), extent: token };
  }

  private items(node: Application): void {
    const { token, operands } = node;
    const isMap = token.command.name === "map";
    while (this.peek()) {
      const name = isMap ? this.name() : undefined;
      if (name) operands.push(name);
      else {
        const head = this.head();
        if (!head.isBad && isNamed(head.token, isMap ? "mapEnd" : "listEnd")) return;
        operands.push(this.operand(token, false, head));
      }
      if (isMap) operands.push(this.operand(token, false));
    }
    operands.push(this.fault(token, "never-closed"));
  }

  /** The site's first operand has just been parsed, and nothing is known of its value. */
  private unknown(what: string): Site {
    if (!this.hadEffect) return { settlement: "guarded" };
    const reason = `${what}, and it cannot be tested ahead, because the statement has an effect before or in it`;
    return { settlement: "interpreted", reason };
  }

  private chooseOrLoop(node: Application, isLast: boolean): void {
    const { token, operands } = node;
    this.sites.push(node);
    operands.push(this.operand(token, false));
    const kinds = evidentKinds(operands[0]);
    const branches = token.command.name === "choose" ? 2 : 1;
    const verdict = this.verdicts ? this.verdicts.get(token.index)?.operand : "unknown";
    let isBlock = kinds === BLOCK;
    if (isBlock || !(kinds & BLOCK)) node.site = { settlement: "evident" };
    else if (isLast && isInert(this.peek()) && isInert(this.peek(branches - 1)))
      node.site = { settlement: "either" };
    else {
      const isUnknown = verdict === "unknown";
      isBlock = verdict && !isUnknown ? verdict === "always a block" : !looksLikeOperand(this.peek());
      node.site = isUnknown
        ? this.unknown("its first operand may or may not be a block")
        : { settlement: "assumed" };
    }
    if (!isBlock) this.takeOperands(node, branches, isLast);
  }

  private evaluation(node: Application, isLast: boolean): void {
    const { token, operands } = node;
    this.sites.push(node);
    operands.push(this.operand(token, false));
    const verdict = this.verdicts ? this.verdicts.get(token.index) : { operand: "unknown" as const };
    if (verdict?.operand === "one of") {
      const tokens = verdict.texts.map((text) => evaluatedToken(text, token, this.dialect));
      const arity = sharedArity(tokens);
      if (arity !== undefined) {
        node.site = {
          settlement: "assumed",
          choices: verdict.texts.map((text, i) => [text, tokens[i] as Token]),
        };
        this.takeOperands(node, arity, isLast);
        return;
      }
    }
    node.site = verdict ? this.unknown("its string is not known") : { settlement: "assumed", choices: [] };
    while (operands.length < 3 && looksLikeOperand(this.peek())) operands.push(this.operand(token, false));
    if (node.site.settlement === "guarded" && operands.length === 1) {
      node.site = { settlement: "interpreted", reason: "its string is not known, and may name any variable" };
    }
  }
}

function isNamed(token: Token, name: CommandName): boolean {
  return token.kind === "command" && token.command.name === name;
}
