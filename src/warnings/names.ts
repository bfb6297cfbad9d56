// Names that are read but cannot have a value. One that the program tests for NOVALUE is optional.
import { COMMANDS, operandKinds } from "../commands/commands.js";
import { NONE } from "../commands/kinds.js";
import type { MapPlace } from "../lower/flow/places.js";
import { isOperation } from "../lower/ir/nodes.js";
import type { MapLiteral, Node, Routine } from "../lower/ir/types.js";
import { isCommand } from "../parse/ast.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { textOf } from "../source/file.js";
import { after, replace, withFix } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import { adviceOn, CONSTANTS } from "./habits/words.js";
import { SELECTED, SURE } from "./reach.js";
import { isSlip } from "./spelling.js";
import type { Survey } from "./survey.js";
import type { Syntax } from "./syntax.js";
import type { Region, Use } from "./uses.js";

/** A call with a larger map is left alone, which keeps the work linear. */
const MAX_KEYS = 100;

/** Left unset on purpose, to stand for NOVALUE. */
const NULLS = /^(?:nil|null|none|nothing|novalue|undefined|unset|void)$/i;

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
    const isStep = isOperation(
      value,
      "plus",
      "minus",
      "div",
      "step",
      "cut",
      "cutFrom",
      "cutBefore",
      "cutThrough",
      "cutInclusive",
    );
    return isStep && from.kind === "get" && from.name === keys[index];
  });
}

export class Names {
  /** The names that `=` sets in each namespace. */
  private readonly assigned = new Map<MapPlace, Set<string>>();
  /** The first call that makes each namespace. */
  private readonly makers = new Map<MapPlace, { use: Use; map: Node; callee: Routine }>();
  /** The map literals that each routine is called with, or would be by a call that spells its name. */
  private readonly maps = new Map<Routine, MapLiteral[]>();
  private hasFailingCall = false;

  constructor(
    private readonly survey: Survey,
    private readonly syntax: Syntax,
    private readonly findings: Findings,
  ) {
    const { flow } = survey;
    const byName = new Map([...flow.summaries.keys()].map((routine) => [routine.name, routine]));
    for (const use of survey.uses) {
      const { node, routine } = use;
      const map = node.kind === "call" ? node.operands[1] : undefined;
      const target =
        survey.calleesOf(node)[0] ?? (map && byName.get(textOf(node.operands[0].operands[0]?.at ?? node.at)));
      if (map?.kind === "map" && target && !this.maps.get(target)?.push(map)) this.maps.set(target, [map]);
      if (node.kind === "set") {
        for (const place of survey.namespacesOf(routine)) {
          this.assigned.set(place, (this.assigned.get(place) ?? new Set<string>()).add(node.name));
        }
      }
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

  private lacking(
    use: Use,
    name: string,
    callee: Routine,
    map: Node | undefined,
    isSet: boolean,
  ): Diagnostic {
    const { survey, syntax, findings } = this;
    const maps = (this.maps.get(callee) ?? []).filter(({ keys }) => !keys.includes(name));
    const isNamed = survey.mentions.names.has(name);
    const entry = `${name} ${isNamed ? name : "VALUE"}`;
    const add = `add ${quoted(entry)} to the map${maps.length > 1 ? " of each call" : ""}`;
    // With `__`, the block would lose the names that its map gives it now.
    const canShare = maps.every(({ keys }) => keys.length === 0);
    const share = `call it with ${quoted(findings.spell("namespace"))} to share the caller's names`;
    const copy = `${add}; that is a copy, so return the new value with ${quoted(findings.spell("return"))}`;
    const hint = isSet
      ? canShare
        ? `${share}; to give it a copy, ${add}`
        : copy
      : canShare
        ? `${add}, or ${share}`
        : add;
    const warning = problems.missingName(
      use.node.at,
      name,
      callee.name === "block" ? "" : callee.name,
      hint,
      map?.at,
    );
    const openers = maps.flatMap(({ at }) => syntax.at(at)?.token ?? []).sort((a, b) => a.start - b.start);
    if (!isNamed || openers.length === 0 || (isSet && !canShare)) return warning;
    if (isSet) {
      const edits = openers.map((opener) =>
        replace(syntax.at(opener)?.extent ?? opener, findings.spell("namespace")),
      );
      return withFix(warning, "Share the caller's names", edits);
    }
    const edits = openers.map((opener) =>
      textOf(opener) === "[]" ? replace(opener, `[ ${entry} ]`) : after(opener, ` ${entry}`),
    );
    return withFix(warning, `Add ${quoted(entry)} to the map`, edits);
  }

  /** The block is a key of a map that has the name, and was taken to see that map. */
  private asMethod({ node }: Use, name: string, call: Node, map: Node): Diagnostic | undefined {
    const [callee] = call.operands[0].operands;
    if (!callee || !isOperation(callee, "step")) return undefined;
    if (!this.survey.mapsAt(callee.operands[0]).some((place) => mayHold(place, name))) return undefined;
    const [object, written] = [textOf(callee.culprits[0]), this.syntax.at(map.at)];
    const mended = quoted(`${this.findings.spell("call")} ${textOf(callee.at)} ${object}`);
    const hint = `a block does not see the map that holds it, unless it is called with that: ${mended}`;
    if (map.operands.length > 0 || !written) {
      return problems.unsetName(
        node.at,
        name,
        " in this namespace",
        `add ${quoted(`self ${object}`)} to the call's map, and write ${quoted(`self.${name}`)}`,
      );
    }
    return withFix(
      problems.unsetName(node.at, name, " in this namespace", hint),
      `Write ${mended}`,
      replace(written.extent, object),
    );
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
      return this.lacking(use, name, maker?.callee ?? use.routine, maker?.map, isSetHere);
    }
    const asMethod = maker && this.asMethod(use, name, maker.use.node, maker.map);
    if (asMethod) return asMethod;
    const near = this.nearestTo(name, places);
    const isKnown = survey.mentions.names.has(name) || survey.mentions.keys.has(name);
    // It may be a parameter of a case that no call selects.
    if (!near && !isInRoot && survey.reachOf(use) === SELECTED && !isSetHere) return undefined;
    if (!findings.isNew(`unset ${name}`)) return undefined;
    const declare = quoted(`${findings.spell("declare")} ${name} VALUE`);
    const { at } = use.node;
    const where = isSetHere ? " before it is read" : isKnown ? " in this namespace" : "";
    const constant = isKnown ? undefined : CONSTANTS.get(name);
    if (
      use.region.loop &&
      !isKnown &&
      !constant &&
      !(near && isSlip(name, near)) &&
      use.parent?.kind !== "sequence"
    ) {
      const naming = quoted(`${findings.spell("declare")} ${name} _`);
      return problems.unsetName(
        at,
        name,
        where,
        `if it is the loop's element, that is the cursor \`_\`, or start the body with ${naming}; else set it first`,
      );
    }
    const meant = constant ?? (isSetHere ? undefined : near);
    if (meant) {
      const warning = problems.unsetName(at, name, where, `did you mean ${quoted(meant)}?`);
      const isSure =
        textOf(at) === name &&
        (constant || isSlip(name, meant) || name.toLowerCase() === meant.toLowerCase());
      if (!isSure) return warning;
      // Where something sets the name, another read of it may be right.
      const reads = isKnown
        ? [at]
        : survey.uses.flatMap(({ node }) =>
            node.kind === "get" && node.name === name && textOf(node.at) === name ? node.at : [],
          );
      const distinct = [...new Map(reads.map((read) => [read.start, read])).values()].sort(
        (a, b) => a.start - b.start,
      );
      return withFix(
        warning,
        `Write ${quoted(meant)}`,
        distinct.map((read) => replace(read, meant)),
      );
    }
    if (
      use.parent &&
      isOperation(use.parent, "step") &&
      use.parent.operands[1] === use.node &&
      survey.mentions.keys.has(name)
    ) {
      const isInPath = at.source.text[at.start - 1] === ".";
      const [written, literal] = isInPath ? [at.source.range(at.start - 1, at.end), name] : [at, `"${name}"`];
      const hint = `for the key itself, and not what a name holds, write ${quoted(isInPath ? `.${name}` : literal)}`;
      return withFix(
        problems.unsetName(at, name, where, hint),
        "Write the key itself",
        replace(written, literal),
      );
    }
    let hint = `set it first with ${declare}${maker ? ", or add it to the call's map" : ""}`;
    const user = this.syntax.parentOf(this.syntax.at(at));
    if (isInRoot && isKnown && !isSetHere) {
      const map = [...this.maps.values()]
        .flat()
        .findLast((each) => each.keys.includes(name) && each.at.start < at.start);
      const entries = map && this.syntax.at(map.at);
      const given =
        entries?.type === "application"
          ? entries.operands[2 * (map?.keys.indexOf(name) ?? 0) + 1]
          : undefined;
      const give = quoted(`${findings.spell("return")} ${name}`);
      const keep = quoted(`${findings.spell("declare")} ${name} ${findings.spell("call")} BLOCK MAP`);
      hint = survey.mentions.names.has(name)
        ? `the block that sets it has names of its own; end it with ${give}, and keep what it gives: ${keep}`
        : given
          ? `only the block that is called with it has that name; here it is ${quoted(textOf(given.extent))}`
          : `it is a key of a map; read it with a path, ${quoted(`MAP.${name}`)}`;
    } else if (!isKnown && adviceOn(name) && (!user || isCommand(user, "call")))
      hint = `CY has no ${quoted(name)}; ${adviceOn(name)}`;
    else if (
      !isKnown &&
      user &&
      isCommand(user, "print", "declare", "list", "map", "equal", "unequal", "step", "contains", "pushTail")
    )
      hint = `if it is text, write ${quoted(`"${name}"`)}; if it is a name, ${hint}`;
    return problems.unsetName(at, name, where, hint);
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
        findings.add(read.statement, this.lacking(read, name, callee, map, false));
        reads.get(callee)?.delete(name);
      }
    };
    for (const use of survey.uses) {
      const { node, routine } = use;
      if (node.kind === "get" && this.isParameter(use, node.name)) {
        const own = reads.get(routine) ?? new Map<string, Use>();
        if (own.get(node.name)?.reach !== SURE) reads.set(routine, own.set(node.name, use));
      }
      const callees = survey.flow.calls.get(node)?.callees;
      const map = node.operands[1];
      if (callees?.length !== 1 || map?.kind !== "map" || map.keys.length > MAX_KEYS) continue;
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
