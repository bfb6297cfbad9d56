// Names that are read but cannot have a value. One that the program tests for NOVALUE is optional.
import { COMMANDS, operandKinds } from "../commands/commands.js";
import { NONE } from "../commands/kinds.js";
import type { MapPlace } from "../lower/flow/places.js";
import { isOperation } from "../lower/ir/nodes.js";
import type { MapLiteral, Node, Routine } from "../lower/ir/types.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Findings } from "./findings.js";
import { NameAdvice } from "./name-advice.js";
import { SELECTED, SURE } from "./reach.js";
import type { Survey } from "./survey.js";
import type { Syntax } from "./syntax.js";
import type { Region, Use } from "./uses.js";

/** A call with a larger map is left alone, which keeps the work linear. */
const MAX_KEYS = 100;

/** Left unset on purpose, to stand for NOVALUE. */
const NULLS = /^(?:nil|null|none|nothing|novalue|undefined|unset|void)$/i;

const CUTS = ["cut", "cutFrom", "cutBefore", "cutThrough", "cutInclusive"] as const;

/** Whether NOVALUE would be an error here, or be printed. */
function needsValue({ node, parent }: Use): boolean {
  if (parent?.kind !== "operation") return parent?.kind === "check" || parent?.kind === "assume";
  const isShown = parent.name === "show" || parent.name === "showClassic";
  return isShown || !(operandKinds(COMMANDS[parent.name], parent.operands.indexOf(node)) & NONE);
}

function mayHold(place: MapPlace, name: string): boolean {
  const stored = (place.fields.get(name)?.value.kinds ?? 0) | place.unnamed.value.kinds;
  return stored !== 0 || place.isLeaked || place.isMadeWith(name);
}

function encloses(outer: Region, inner: Region | undefined): boolean {
  return inner !== undefined && (inner === outer || encloses(outer, inner.outer));
}

/** It passes on some name one step further, as in `n - n 1` or `tree tree.left`, and so goes on and on. */
function isStepping({ keys, operands }: MapLiteral): boolean {
  return operands.some((value, index) => {
    const [from] = value.operands;
    const isStep = isOperation(value, "plus", "minus", "div", "step", ...CUTS);
    return isStep && from.kind === "get" && from.name === keys[index];
  });
}

export class Names {
  /** The names that `=` sets in each namespace. */
  private readonly assigned = new Map<MapPlace, Set<string>>();
  /** The first call that makes each namespace. */
  private readonly makers = new Map<MapPlace, { use: Use; map: Node; callee: Routine }>();
  private readonly advice: NameAdvice;
  private hasFailingCall = false;

  constructor(
    private readonly survey: Survey,
    syntax: Syntax,
    private readonly findings: Findings,
  ) {
    const { flow } = survey;
    this.advice = new NameAdvice(survey, syntax, findings);
    for (const use of survey.uses) {
      const { node, routine } = use;
      if (node.kind === "set") {
        for (const place of survey.namespacesOf(routine)) {
          this.assigned.set(place, (this.assigned.get(place) ?? new Set<string>()).add(node.name));
        }
      }
      if (node.kind !== "call") continue;
      const facts = flow.calls.get(node);
      if (facts?.callees.length === 0 && !facts.runsUnknown) this.hasFailingCall = true;
      for (const callee of node.operands[1]?.kind === "map" ? (facts?.callees ?? []) : []) {
        const place = flow.heap.placeOf(callee) as MapPlace;
        if (!this.makers.has(place)) this.makers.set(place, { use, map: node.operands[1], callee });
      }
    }
  }

  private isAssigned(place: MapPlace, name: string): boolean {
    return this.assigned.get(place)?.has(name) ?? false;
  }

  private isOptional(use: Use, name: string, places: MapPlace[]): boolean {
    const { survey } = this;
    if (places.some((place) => survey.isTestedIn(place, name))) return true;
    if (needsValue(use)) return false;
    const { parent, node, assigning } = use;
    const key = parent?.kind === "map" ? parent.keys[parent.operands.indexOf(node)] : assigning;
    // Handed on, it may be tested under any name.
    const isHandedOn =
      parent?.kind !== "sequence" && use.routine !== survey.root && !survey.mentions.names.has(name);
    if (isHandedOn && !this.nearestTo(name, places)) return true;
    return (
      NULLS.test(name) ||
      survey.mentions.tested.has(name) ||
      (key !== undefined && survey.mentions.tested.has(key))
    );
  }

  private nearestTo(name: string, places: MapPlace[]): string | undefined {
    const [{ fields }] = places;
    return this.findings.speller.nearest(name, fields.keys(), (key) => mayHold(places[0], key));
  }

  private explain(use: Use, name: string, places: MapPlace[]): Diagnostic | undefined {
    const { survey, findings } = this;
    const maker = this.makers.get(places[0]);
    const isSetHere = places.some((place) => this.isAssigned(place, name));
    const isInRoot = places.some((place) => survey.namespacesOf(survey.root).includes(place));
    const outside = [
      ...survey.namespacesOf(maker?.use.routine ?? survey.root),
      ...survey.namespacesOf(survey.root),
    ];
    if (!isInRoot && outside.some((place) => mayHold(place, name))) {
      return this.advice.lacking(use, name, maker?.callee ?? use.routine, maker?.map, isSetHere);
    }
    const [method] = maker?.use.node.operands[0].operands ?? [];
    if (
      maker &&
      method &&
      isOperation(method, "step") &&
      survey.mapsAt(method.operands[0]).some((place) => mayHold(place, name))
    ) {
      return this.advice.asMethod(use, name, method, maker.map);
    }
    const near = this.nearestTo(name, places);
    // It may be a parameter of a case that no call selects.
    if (!near && !isInRoot && survey.reachOf(use) === SELECTED && !isSetHere) return undefined;
    if (!findings.isNew(`unset ${name}`)) return undefined;
    return this.advice.unset({ use, name, near, isSetHere, isInRoot, isInCall: maker !== undefined });
  }

  /** No namespace that the read may happen in ever has the name. */
  checkReads(): void {
    const { survey, findings } = this;
    for (const use of survey.uses) {
      const { node, statement } = use;
      if (node.kind !== "get" || survey.kindsOf(node) !== NONE || !findings.isOpen(statement)) continue;
      const { name } = node;
      if (survey.slips && !survey.slips.has(name)) continue;
      const places = survey.namespacesOf(use.routine);
      // No call gives its block a map, so that never runs.
      if (places.length === 0) continue;
      if (findings.muddled.has(name) || places.some((place) => mayHold(place, name))) continue;
      // What should have set it has failed, and that is the cause.
      const isSet = places.some((place) => this.isAssigned(place, name) || place.aliasedKeys.has(name));
      if ((isSet && use.assigning !== name) || (this.hasFailingCall && survey.mentions.unreached.has(name)))
        continue;
      if (this.isOptional(use, name, places) || !findings.isNew(`${places[0].id} ${name}`)) continue;
      const warning = this.explain(use, name, places);
      if (warning) findings.add(statement, warning);
    }
  }

  /** The read needs a value, and its routine can get that from nowhere but the map of its call. */
  private isParameter(use: Use, name: string): boolean {
    const places = this.survey.namespacesOf(use.routine);
    const isOutside = (place: MapPlace): boolean =>
      !place.isLeaked &&
      place.unnamed.value.kinds === 0 &&
      !place.aliasedKeys.has(name) &&
      !this.isAssigned(place, name) &&
      !this.survey.isTestedIn(place, name);
    return needsValue(use) && places.some((place) => mayHold(place, name)) && places.every(isOutside);
  }

  /** One call leaves out a name that the others give, and that the block is sure to need. */
  checkCalls(): void {
    const { survey, findings } = this;
    const reads = new Map<Routine, Map<string, Use>>();
    const calls: [MapLiteral, Routine][] = [];
    const report = (map: MapLiteral, needs: (read: Use) => boolean, callee: Routine): void => {
      for (const [name, read] of reads.get(callee) ?? []) {
        if (map.keys.includes(name) || !needs(read)) continue;
        findings.add(read.statement, this.advice.lacking(read, name, callee, map, false));
        reads.get(callee)?.delete(name);
      }
    };
    for (const use of survey.uses) {
      const { node, routine } = use;
      if (node.kind === "get" && this.isParameter(use, node.name)) {
        const own = reads.get(routine) ?? new Map<string, Use>();
        if (own.get(node.name)?.reach !== SURE) reads.set(routine, own.set(node.name, use));
      }
      if (node.kind !== "call") continue;
      const callees = survey.calleesOf(node);
      const map = node.operands[1];
      if (callees.length !== 1 || map?.kind !== "map" || map.keys.length > MAX_KEYS) continue;
      if (!findings.isOpen(use.statement)) continue;
      calls.push([map, callees[0]]);
      // What a block has needed on the way to calling itself, it will need again.
      if (callees[0] === routine && isStepping(map)) {
        report(map, (read) => encloses(read.region, use.region), routine);
      }
    }
    for (const own of reads.values())
      for (const [name, { reach }] of own) if (reach !== SURE) own.delete(name);
    for (const [map, callee] of calls) report(map, () => true, callee);
  }
}
