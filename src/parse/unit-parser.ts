// Parses the tokens of one block. Nothing is a syntax error here: what cannot work becomes a Fault.
import { type CommandName, type Dialect, ONLY_GIVING } from "../commands/commands.js";
import { BLOCK, BOOLEAN, STRING } from "../commands/kinds.js";
import { tooDeep } from "../source/catalogue/source.js";
import type { Range } from "../source/file.js";
import { MAX_NESTING } from "../source/limits.js";
import { Rejection } from "../source/problem.js";
import {
  cannotFit,
  evaluatedToken,
  evidentKinds,
  isInert,
  isLiteralBranch,
  likelyCount,
  looksLikeOperand,
  plainArity,
  type Verdicts,
} from "./arity.js";
import {
  type Application,
  type Expression,
  type Fault,
  type FaultReason,
  isCommand,
  type Reading,
  type Site,
  type Unit,
} from "./ast.js";
import { courseOf, type Decisions, isOpen } from "./forks.js";
import { type BlockToken, type CommandToken, extentOf, type Token } from "./tokens.js";

/** The most that a unit has done so far. Plain commands can take a name away, but they cannot set one. */
const [NO_EFFECT, PLAIN_EFFECT, ANY_EFFECT] = [0, 1, 2];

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
  private effect = NO_EFFECT;
  /** Whether a swap has begun in this unit, and whether the cursor has been read since. */
  private cursor: "unmoved" | "moved" | "read" = "unmoved";
  /** The bracket around this operand, and how many more operands the commands inside that still need. */
  private within: CommandName | undefined;
  private owed = 0;
  /** Set while another reading than the likely one is parsed. */
  private decisions: Decisions | undefined;
  private isDoomed = false;

  constructor(
    private readonly block: BlockToken,
    private readonly dialect: Dialect,
    /** Undefined if nothing may be assumed. */
    private readonly verdicts: Verdicts | undefined,
    private readonly isModule: boolean,
  ) {}

  parse(reading: Reading): Unit[] {
    const units: Unit[] = [];
    while (this.at < this.block.tokens.length) units.push(this.unit(reading));
    const open = units.filter(({ sites }) => sites.some(isOpen));
    if (open.length > 0) this.fork(open, units, reading);
    return units;
  }

  private unit(reading: Reading): Unit {
    const { tokens, close } = this.block;
    const from = this.at;
    const first = tokens[from];
    [this.sites, this.effect, this.cursor, this.isDoomed] = [[], NO_EFFECT, "unmoved", false];
    this.owed = reading === "pairs" ? 1 : 0;
    const parts = [this.operand(first, reading === "statements")];
    if (reading === "pairs") {
      this.owed = 0;
      this.doomIf(!(evidentKinds(parts[0]) & BOOLEAN));
      parts.push(this.branch(first, false));
    }
    const end = (tokens[this.at] ?? close).index;
    return {
      parts,
      first,
      tokens: this.isDoomed ? [] : tokens.slice(from, this.at),
      end,
      sites: this.sites,
      isDoomed: this.isDoomed,
    };
  }

  /** Gives each unit its other readings, where they are few and meet the likely one again. */
  private fork(open: Unit[], units: Unit[], reading: Reading): void {
    const { tokens, close, short } = this.block;
    const places = new Map(tokens.map(({ index }, at) => [index, at]));
    const ends = new Set(units.map(({ end }) => end));
    const unitAt = (start: number, decisions: Decisions): Unit => {
      [this.at, this.decisions] = [places.get(start) as number, decisions];
      const unit = this.unit(reading);
      // A short block ends with its first statement, wherever that ends.
      return short && reading === "statements" ? { ...unit, end: close.index } : unit;
    };
    for (const unit of open) {
      const isStop = (index: number): boolean => (reading === "pairs" ? index === unit.end : ends.has(index));
      unit.course = courseOf(unit, { unitAt, isStop, end: close.index });
      for (const node of unit.course ? unit.sites.filter(isOpen) : [])
        node.site = { ...node.site, settlement: "forked" };
    }
  }

  /** Nothing after a sure failure is reached, so an unlikely reading ends there, and forks no further. */
  private doomIf(fails: boolean): void {
    if (!fails || !this.decisions) return;
    this.isDoomed = true;
    this.at = this.block.tokens.length;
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

  /** The expression that starts with `head`. A command has yet to get its operands. */
  private begin(owner: Token, head: Head | undefined): Expression {
    if (!head) return this.fault(owner, "missing-operand");
    const { token, evaluated, isBad } = head;
    if (isBad) return this.fault(token, "bad-eval");
    if (token.kind === "block") return { type: "block", token, extent: extentOf(token) };
    if (this.cursor === "moved" && readsCursor(token)) this.cursor = "read";
    if (token.kind === "symbol") return { type: "path", token, extent: token, evaluated };
    if (token.kind !== "command") return { type: "literal", token, extent: token, evaluated };
    const { name } = token.command;
    if (name === "listEnd" || name === "mapEnd") return this.fault(token, "stray-closer");

    this.depth += levelsOf(token, owner);
    if (this.depth > MAX_NESTING) throw new Rejection(tooDeep(token, MAX_NESTING));
    // A swap sets the cursor before its value is evaluated.
    if (name === "swap" && this.cursor === "unmoved") this.cursor = "moved";
    const operands = name === "declare" || name === "swap" ? [this.target(token)] : [];
    return { type: "application", token, operands, extent: token, evaluated };
  }

  private finish(node: Application, owner: Token): Application {
    const { effect, name } = node.token.command;
    this.depth -= levelsOf(node.token, owner);
    this.effect = Math.max(this.effect, effectOf(node));
    node.extent = this.extentFrom(node.token);
    if (this.decisions) this.doomIf((effect !== "special" || name === "call") && cannotFit(node));
    return node;
  }

  /** `isLast` tells that the statement ends with this operand. This recurses, so its frame is kept small. */
  private operand(owner: Token, isLast: boolean, head = this.peek() && this.head()): Expression {
    const node = this.begin(owner, head);
    if (node.type !== "application") return node;
    const { name, arity } = node.token.command;
    if (name === "list" || name === "map") this.items(node);
    else if (name === "choose" || name === "loop") this.chooseOrLoop(node, isLast);
    else if (name === "eval") this.evaluation(node, isLast);
    else this.takeOperands(node, arity - node.operands.length, isLast);
    return this.finish(node, owner);
  }

  private takeOperands(node: Application, count: number, isLast: boolean, areBranches = false): void {
    const { owed } = this;
    for (let left = count - 1; left >= 0; left--) {
      this.owed = owed + left;
      const ends = isLast && left === 0;
      node.operands.push(areBranches ? this.branch(node.token, ends) : this.operand(node.token, ends));
    }
  }

  private branch(owner: Token, isLast: boolean): Expression {
    const branch = this.operand(owner, isLast);
    this.doomIf(!(evidentKinds(branch) & BLOCK) && !isCommand(branch, "nothing"));
    return branch;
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
    const { within, owed } = this;
    const isMap = token.command.name === "map";
    this.within = token.command.name;
    for (let isClosed = false; !isClosed; ) {
      this.owed = isMap ? 1 : 0;
      const name = isMap ? this.name() : undefined;
      const head = name || !this.peek() ? undefined : this.head();
      isClosed = !name && (!head || (!head.isBad && isNamed(head.token, isMap ? "mapEnd" : "listEnd")));
      if (!name && !head) operands.push(this.fault(token, "never-closed"));
      if (isClosed) break;
      const item = name ?? this.operand(token, false, head);
      operands.push(item);
      if (!isMap) continue;
      this.doomIf(!(evidentKinds(item) & STRING));
      this.owed = 0;
      operands.push(this.operand(token, false));
    }
    this.within = within;
    this.owed = owed;
  }

  /** Takes a site's first operand. Gives how to settle the site if nothing is known of that operand's value. */
  private subject(node: Application, owed: number): (what: string) => Site {
    const before = this.sites.push(node);
    const { effect } = this;
    this.owed += owed;
    const subject = this.operand(node.token, false);
    this.owed -= owed;
    node.operands.push(subject);
    // A guard comes ahead of its statement. Reading a name there cannot fail, and the statement checks it again.
    const isName = subject.type === "path" && /^[^.]+$/.test(subject.token.text);
    const isAhead = this.effect === NO_EFFECT || (isName && effect === PLAIN_EFFECT);
    const needsCursor = this.cursor === "read";
    const canGuard = isAhead && (isName || !needsCursor) && !this.sites.slice(before).some(isOpen);
    const isCalm = this.effect === NO_EFFECT && !needsCursor;
    return (what) => {
      const reason = `${what}, and it cannot be tested ahead, because the statement has an effect before or in it`;
      return canGuard ? { settlement: "guarded", isCalm } : { settlement: "interpreted", reason };
    };
  }

  private chooseOrLoop(node: Application, isLast: boolean): void {
    const { token, operands } = node;
    const branches = token.command.name === "choose" ? 2 : 1;
    const unknown = this.subject(node, branches);
    const kinds = evidentKinds(operands[0]);
    const verdict = this.verdicts ? this.verdicts.get(token.index)?.operand : "unknown";
    const decided = this.decisions?.get(token.index);
    let isBlock = kinds === BLOCK;
    // Any value from JavaScript may be a block, and code for that would cost a module its variables.
    const isTrusted =
      this.isModule &&
      verdict !== "unknown" &&
      isLiteralBranch(this.peek()) &&
      isLiteralBranch(this.peek(branches - 1));
    if (isBlock || !(kinds & BLOCK)) node.site = { settlement: "evident" };
    else if (!isTrusted && isLast && isInert(this.peek()) && isInert(this.peek(branches - 1)))
      node.site = { settlement: "either" };
    else if (verdict === "unknown") {
      isBlock = decided === undefined ? !looksLikeOperand(this.peek()) : decided === 0;
      node.site = { ...unknown("its first operand may or may not be a block"), counts: [0, branches] };
    } else {
      isBlock = verdict ? verdict === "always a block" : !looksLikeOperand(this.peek());
      node.site = { settlement: "assumed" };
    }
    if (!isBlock) this.takeOperands(node, branches, isLast, true);
  }

  private evaluation(node: Application, isLast: boolean): void {
    const { token } = node;
    const unknown = this.subject(node, 0);
    if (this.cursor === "moved") this.cursor = "read";
    const verdict = this.verdicts ? this.verdicts.get(token.index) : { operand: "unknown" as const };
    const texts = verdict?.operand === "one of" ? verdict.texts : [];
    const choices = texts.map((text) => [text, evaluatedToken(text, token, this.dialect)] as [string, Token]);
    const counts = [...new Set(choices.map(([, made]) => plainArity(made)))] as number[];
    const areKnown = verdict?.operand !== "unknown" && counts.every((count) => count !== undefined);
    let count = likelyCount(this.block.tokens, this.at, this.owed, this.within);
    if (areKnown && counts.length > 0 && !counts.includes(count)) count = Math.max(...counts);
    if (!areKnown) node.site = unknown("its string is not known");
    else if (counts.length <= 1) node.site = { settlement: "assumed", choices };
    else node.site = { ...unknown("its strings differ in arity"), choices, counts };
    this.takeOperands(node, this.decisions?.get(token.index) ?? count, isLast);
  }
}

function readsCursor(token: Token): boolean {
  return token.kind === "symbol"
    ? /^_|\.\._/.test(token.text)
    : isNamed(token, "cursor") || isNamed(token, "format");
}

/** A call and its map are one level. */
function levelsOf(token: Token, owner: Token): number {
  return isNamed(token, "map") && isNamed(owner, "call") ? 0 : 1;
}

/** What the command itself may do. An eval makes a plain token, or else its statement is interpreted. */
function effectOf({ token: { command }, operands }: Application): number {
  if (command.effect !== "special") return command.effect === "changes" ? PLAIN_EFFECT : NO_EFFECT;
  if (command.name === "eval") return operands.length > 1 ? PLAIN_EFFECT : NO_EFFECT;
  const [{ token } = { token: undefined }] = operands;
  // A hole may hold `_?`.
  const isQuietFormat = command.name === "format" && token?.kind === "string" && !token.value.includes("_?");
  return isQuietFormat || ONLY_GIVING.has(command.name) ? NO_EFFECT : ANY_EFFECT;
}

function isNamed(token: Token, name: CommandName): boolean {
  return token.kind === "command" && token.command.name === name;
}
