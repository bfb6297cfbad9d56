// Stores that nothing reads, and keys that nothing stores, where there is a sign of what was meant.
import { MAP, NONE, STRING } from "../commands/kinds.js";
import type { MapPlace } from "../lower/flow/places.js";
import type { Node, Routine } from "../lower/ir/types.js";
import { isCommand } from "../parse/ast.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { type Range, textOf } from "../source/file.js";
import { replace, withFix } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import { lastKey, storedKey } from "./mentions.js";
import { isSlip, lastStepOf } from "./spelling.js";
import type { Survey } from "./survey.js";
import type { Syntax } from "./syntax.js";
import type { Use } from "./uses.js";

/** These may read any name of their namespace. */
const EXPOSING = new Set<Node["kind"]>(["namespace", "enter", "interpret", "fill"]);

/** This keeps the work linear. */
const MAX_CALLERS = 20;

export class Stores {
  constructor(
    private readonly survey: Survey,
    private readonly syntax: Syntax,
    private readonly findings: Findings,
  ) {}

  private targetOf(node: Node): Range | undefined {
    if (node.kind === "set") return node.at;
    const store = this.syntax.at(node.at);
    return store && isCommand(store, "declare") ? store.operands[0].extent : undefined;
  }

  private report({ statement }: Use, path: Range, key: string, fact: string, meant: string): void {
    const at = lastStepOf(path, key);
    if (!at || !this.findings.isNew(`unset ${key}`)) return;
    const mended = meant[0] === "." ? textOf(path).slice(0, -key.length) + meant : meant;
    const hint =
      meant[0] === "."
        ? `for the key that ${quoted(key)} holds, write two dots: ${quoted(mended)}`
        : `did you mean ${quoted(meant)}?`;
    const warning = problems.misspeltName(at, `${quoted(key)} ${fact}`, hint);
    this.findings.add(statement, withFix(warning, `Write ${quoted(mended)}`, replace(at, meant)));
  }

  private holdsKey({ routine, region }: Use, name: string): boolean {
    if (name === "_") return region.loop !== undefined;
    const kindsIn = ({ fields }: MapPlace): number => fields.get(name)?.value.kinds ?? 0;
    return this.survey.namespacesOf(routine).some((place) => kindsIn(place) & STRING);
  }

  private slipFor(
    key: string,
    candidates: Iterable<string>,
    accepts: (name: string) => boolean,
  ): string | undefined {
    return this.findings.speller.nearest(key, candidates, (name) => isSlip(key, name) && accepts(name));
  }

  private checkRead(use: Use, key: string): void {
    const { survey } = this;
    const { node } = use;
    if (survey.mentions.keys.has(key) || survey.kindsOf(node.operands[0]) !== MAP) return;
    const maps = survey.mapsAt(node.operands[0]);
    if (maps.some((place) => place.isLeaked || place.fields.get(key)?.value.kinds)) return;
    const isMissing = survey.kindsOf(node) === NONE && !survey.mentions.tested.has(key);
    const near =
      isMissing &&
      this.slipFor(key, survey.mentions.keys, (name) => maps.some(({ fields }) => fields.has(name)));
    const meant = near || (isMissing && this.holdsKey(use, key) && `.${key}`);
    if (meant) this.report(use, node.at, key, "is read as a key here, but nothing sets that key", meant);
  }

  private checkWrite(use: Use, key: string, maps: MapPlace[]): void {
    const { node, region } = use;
    const { read, writes } = this.survey.mentions;
    const [target, value] = [this.targetOf(node), node.operands[node.operands.length - 1]];
    if (!target || value.kind === "block") return;
    const isOnlyKey = ({ fields, unnamed }: MapPlace): boolean => fields.size === 1 && !unnamed.value.kinds;
    const isTable = node.kind === "store" && region.loop && maps.length > 0 && maps.every(isOnlyKey);
    if (isTable && this.holdsKey(use, key) && lastKey(value) !== key) {
      this.report(use, target, key, "is the one key that each pass of this loop sets", `.${key}`);
    } else if (!read.has(key) && writes.get(key) === 1 && !this.syntax.strings.has(key)) {
      const isBeside = (name: string): boolean =>
        writes.has(name) && maps.some(({ fields }) => fields.has(name));
      const near = this.slipFor(key, read, isBeside);
      if (near) this.report(use, target, key, "is set here, but nothing reads it", near);
    }
  }

  /** The statement at `failing` has a warning of its own in store. */
  checkSpelling(failing: number | undefined): void {
    const { survey, findings } = this;
    for (const use of survey.uses) {
      const { node, statement, routine } = use;
      if (!findings.isOpen(statement) || statement === failing) continue;
      const read = node.kind === "operation" ? lastKey(node) : undefined;
      const stored = storedKey(node);
      if (read !== undefined) this.checkRead(use, read);
      else if (stored !== undefined) this.checkWrite(use, stored, survey.mapsAt(node.operands[0]));
      else if (node.kind === "set" && !(findings.keepsNames && routine === survey.root)) {
        this.checkWrite(use, node.name, survey.namespacesOf(routine));
      }
    }
  }

  /** A block sets a name that its caller has too, in a map that is made for the call and then forgotten. */
  checkLost(): void {
    const { survey, findings } = this;
    /** The names that are read in each namespace, other than for their own next value. */
    const read = new Map<MapPlace, Set<string>>();
    const exposed = new Set<MapPlace>();
    const calls = new Map<MapPlace, Use[]>();
    /** Of those, the first in each routine. */
    const firstCalls = new Map<MapPlace, Map<Routine, Use>>();
    for (const use of survey.uses) {
      const { node, routine, assigning } = use;
      const isRead = (node.kind === "get" || node.kind === "hasName") && node.name !== assigning;
      for (const place of isRead || EXPOSING.has(node.kind) ? survey.namespacesOf(routine) : []) {
        if (isRead) read.set(place, (read.get(place) ?? new Set<string>()).add(node.name));
        else exposed.add(place);
      }
      if (node.kind !== "call" || node.operands[1]?.kind !== "map") continue;
      const callees = survey.calleesOf(node);
      const [place, other] = callees.length === 1 ? survey.namespacesOf(callees[0]) : [];
      if (!place || other) continue;
      if (!calls.get(place)?.push(use)) calls.set(place, [use]);
      const first = firstCalls.get(place) ?? new Map<Routine, Use>();
      if (!first.has(routine) && first.size < MAX_CALLERS) firstCalls.set(place, first.set(routine, use));
    }
    for (const { node, routine, statement } of survey.uses) {
      if (node.kind !== "set") continue;
      const [place, other] = survey.namespacesOf(routine);
      if (!place || other || place.isLeaked || exposed.has(place)) continue;
      const { name } = node;
      const callers = [...(firstCalls.get(place)?.values() ?? [])];
      const isCallers = (outer: MapPlace): boolean =>
        outer !== place && !!read.get(outer)?.has(name) && !!outer.fields.get(name)?.value.kinds;
      const call = read.get(place)?.has(name)
        ? undefined
        : callers.find((each) => survey.namespacesOf(each.routine).some(isCallers));
      const [target, map] = [this.targetOf(node), call && this.syntax.at(call.node.operands[1].at)];
      if (!target || !map || findings.isFull || !findings.isNew(`${place.id} ${name}`)) continue;
      findings.add(statement, this.lost(target, map.extent, calls.get(place) ?? []));
    }
  }

  private lost(target: Range, map: Range, calls: Use[]): Diagnostic {
    const share = this.findings.spell("namespace");
    const maps = calls.map(({ node }) => this.syntax.at(node.operands[1].at)?.extent ?? map);
    // The caller's namespace serves as well as a map that only hands on its names.
    const isShareable = maps.every((each) => /^\[\s*(?:(\w+)\s+\1\s+)*\]$/.test(textOf(each)));
    const warning = problems.lostStore(
      target,
      textOf(target),
      map,
      isShareable ? share : "",
      this.findings.spell("return"),
    );
    const edits = maps.map((each) => replace(each, share));
    return isShareable ? withFix(warning, `Call it with ${quoted(share)}`, edits) : warning;
  }
}
