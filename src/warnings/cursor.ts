// Reads of the cursor where it has no value, or not that of the loop around them.
import { NONE, NUMBER } from "../commands/kinds.js";
import type { Flow } from "../lower/flow/flow.js";
import type { Origin } from "../lower/flow/places.js";
import { isNoValue, some } from "../lower/ir/nodes.js";
import type { Node } from "../lower/ir/types.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Range } from "../source/file.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import type { Survey } from "./survey.js";
import type { Use } from "./uses.js";

/** A read that may get its cursor from more places than this is left alone. */
const MAX_ORIGINS = 50;

type Change = "cleared by a loop" | "cleared by a swap" | "changed by an inner loop";

/** Undefined where the cursor is left for what follows to read. */
function changeAt(node: Node, flow: Flow): Change | undefined {
  if (node.kind === "setCursor") return isNoValue(node.operands[0]) ? "cleared by a swap" : undefined;
  if (node.kind !== "clearing") return undefined;
  const [scope, subject] = node.operands;
  const { kinds } = flow.valueOf(subject);
  if (kinds !== 0 && !(kinds & NUMBER)) return "cleared by a loop";
  // A count that may stop early is a search, and the cursor tells where it stopped.
  const mayStop = some(
    scope,
    (inner) => inner.kind === "exit" && scope.kind === "scope" && inner.label === scope.label,
  );
  return kinds === 0 || mayStop ? undefined : "changed by an inner loop";
}

/** The places that may have set the cursor last, through calls and returns. Undefined if one is unknown. */
function settersOf(origins: readonly Origin[], flow: Flow): Node[] | undefined {
  const reached = new Set(origins);
  const setters: Node[] = [];
  for (const origin of reached) {
    if (origin === flow.unknownCursor || reached.size + origin.inputs.size > MAX_ORIGINS) return undefined;
    if (origin.node) setters.push(origin.node);
    else for (const input of origin.inputs) reached.add(input);
  }
  return setters;
}

class CursorCheck {
  private readonly changes = new Map<Node, Change | undefined>();
  /** The latest call of each routine so far, by the origin that stands for its end. */
  private readonly calls = new Map<Origin, Range>();

  constructor(
    private readonly flow: Flow,
    private readonly findings: Findings,
  ) {}

  private changeAt(node: Node): Change | undefined {
    if (!this.changes.has(node)) this.changes.set(node, changeAt(node, this.flow));
    return this.changes.get(node);
  }

  noteCall(node: Node): void {
    for (const callee of this.flow.calls.get(node)?.callees ?? []) {
      this.calls.set(this.flow.summaryOf(callee).lastOrigin, node.at);
    }
  }

  /** What spoils the cursor on some paths only, if the read is sure to follow it. */
  private sometimes({ region, lastExit }: Use, origins: readonly Origin[]): Node | undefined {
    if (!region.loop || region.outer?.loop === region.loop) return undefined;
    const setters = origins.flatMap(({ node }) => node ?? []);
    // In a swap's value, the cursor is expected to be missing at times.
    if (setters.some((node) => node.kind === "setCursor" && !this.changeAt(node))) return undefined;
    return setters.find((node) => this.changeAt(node) && node.at.start > lastExit);
  }

  check(use: Use, origins: readonly Origin[]): void {
    const { flow, findings } = this;
    const { node, statement, region } = use;
    const setters = settersOf(origins, flow);
    const isEmpty = flow.valueOf(node).kinds === NONE;
    if (!setters || !findings.isOpen(statement)) return;
    const declare = findings.spell("declare");
    if (setters.length === 0) {
      const loop = findings.spell("loop") || findings.spell("each");
      const hint = `${quoted(`${loop} LIST { ... }`)} sets it for its body; anywhere else, use a name`;
      if (isEmpty && findings.isNew(origins[0])) findings.add(statement, problems.noCursor(node.at, hint));
      return;
    }
    const isAlways = (isEmpty || region.loop) && setters.every((setter) => this.changeAt(setter));
    const culprit = isAlways ? setters[0] : this.sometimes(use, origins);
    const change = culprit && this.changeAt(culprit);
    if (!culprit || !change || !findings.isNew(culprit)) return;
    const isOwn = origins.some((origin) => origin.node === culprit);
    const call = isOwn ? undefined : origins.map((origin) => this.calls.get(origin)).find(Boolean);
    findings.add(statement, problems.staleCursor(node.at, change, culprit.at, declare, call));
  }
}

export function checkCursor({ flow, uses }: Survey, findings: Findings): void {
  const cursor = new CursorCheck(flow, findings);
  for (const use of uses) {
    const origins = use.node.kind === "cursor" ? flow.cursorReads.get(use.node) : undefined;
    if (origins?.length) cursor.check(use, origins);
    else if (use.node.kind === "call") cursor.noteCall(use.node);
  }
}
