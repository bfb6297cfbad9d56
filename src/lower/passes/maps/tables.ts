// A map that is filled or searched by keys that come from data is a table, and an object serves that badly. It
// becomes a JavaScript Map, or a NumberMap if numbers may be among its keys. The runtime's general functions
// know both. They do not know the fastest forms, an array, a ByteTable and a ChangingMap, so those are for maps
// that are only ever used by key.
import { BOOLEAN, MAP, NONE, NUMBER } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { COUNTED } from "../../flow/interval.js";
import { digitsOf, type MapPlace, mapsOf } from "../../flow/places.js";
import { joinAll, spelledBy, type Value } from "../../flow/value.js";
import { isOperation, walkAll } from "../../ir/nodes.js";
import type { Node, Program, Table, Variable } from "../../ir/types.js";
import { carries, Groups, namespacesIn, takesKey } from "./uses.js";

/** What the program does with the maps of one place. */
interface Usage {
  keyed: Node[];
  /** They are made, and only ever made empty. */
  isMadeEmpty?: boolean;
  /** Something does more with them than use a key. */
  isOpen?: boolean;
  /** There may be more than one of them. */
  isMadeOften?: boolean;
}

/** Whether the node works on a map in a way for which each form of table has code of its own. */
function worksOnMap(node: Node, flow: Flow): boolean {
  if (node.kind === "loop") return node.walk === "keys" || node.walk === "liveKeys";
  if (isOperation(node, "nonEmpty")) return !(flow.valueOf(node.operands[0]).kinds & ~(MAP | NONE));
  return takesKey(node) || (isOperation(node, "sizeOf") && node.on === MAP);
}

class Survey {
  readonly usages = new Map<MapPlace, Usage>();
  readonly groups = new Groups();
  /** What is tested for NOVALUE, and the variable that each node is assigned to. */
  private readonly tested = new Set<Node | Variable>();
  private readonly assigned = new Map<Node, Variable>();

  constructor(
    program: Program,
    private readonly flow: Flow,
  ) {
    for (const place of flow.heap.inspectedMaps) this.usageOf(place).isOpen = true;
    const visit = (node: Node, isRepeated: boolean): void => {
      this.note(node, isRepeated);
      const repeats = isRepeated || node.kind === "loop" || node.kind === "repeat";
      for (let i = 0; i < node.operands.length; i++) visit(node.operands[i], repeats);
    };
    for (const routine of program.routines) visit(routine.body, routine !== program.root);
  }

  usageOf(place: MapPlace): Usage {
    const usage = this.usages.get(place) ?? { keyed: [] };
    this.usages.set(place, usage);
    return usage;
  }

  private note(node: Node, isRepeated: boolean): void {
    const [first] = node.operands;
    if (node.kind === "assign") this.assigned.set(first, node.variable);
    if (
      isOperation(node, "orElse", "isNoValue", "nonEmpty") ||
      (node.kind === "exit" && node.when !== "always")
    )
      this.tested.add(first.kind === "local" ? first.variable : first);
    if (node.kind === "map" && this.flow.values.has(node)) {
      for (const usage of mapsOf(this.flow.valueOf(node)).map((place) => this.usageOf(place))) {
        usage.isMadeEmpty = usage.isMadeEmpty !== false && node.keys.length === 0;
        usage.isMadeOften ||= isRepeated;
      }
    }
    node.operands.forEach((operand, index) => {
      const places = carries(node, index) ? [] : mapsOf(this.flow.valueOf(operand));
      const isKeyed = index === 0 && takesKey(node);
      if (isKeyed) this.groups.meet(places);
      for (const place of places) {
        if (isKeyed) this.usageOf(place).keyed.push(node);
        else this.usageOf(place).isOpen = true;
      }
    });
  }

  asksIfMissing(node: Node): boolean {
    const variable = this.assigned.get(node);
    return (
      node.kind === "hasKey" || this.tested.has(node) || (variable !== undefined && this.tested.has(variable))
    );
  }
}

function isRemoval(node: Node): boolean {
  return isOperation(node, "minus");
}

/** The numbers that the digits of a key are likely to spell. */
function numbersIn(key: Value): Value[] {
  return key.strings || key.refs.length === 0
    ? [spelledBy(key)]
    : digitsOf(key).map(({ numbers }) => numbers);
}

/** An array is slow for keys that are negative or huge. A program that has such keys mostly tests for missing ones. */
function suitsArray(sites: Node[], survey: Survey, flow: Flow): boolean {
  const stores = sites.filter(({ kind }) => kind === "store");
  const { low, high } = joinAll(stores.flatMap(({ operands }) => numbersIn(flow.valueOf(operands[1]))));
  // An array never gives back the room of a key that has gone.
  if (sites.some(isRemoval)) return low >= 0 && high <= 2 ** 20;
  const isSmall = low >= -1 && (high <= 2 ** 32 || high === COUNTED);
  return isSmall || !sites.some((site) => survey.asksIfMissing(site));
}

function hasDigitKeys({ digitKeys }: MapPlace): boolean {
  return digitKeys.isRaised();
}

/** The fastest form for maps that meet, if they can all have it. */
function closedForm(group: MapPlace[], survey: Survey, flow: Flow): Table | undefined {
  const usages = group.map((place) => survey.usageOf(place));
  const sites = [...new Set(usages.flatMap(({ keyed }) => keyed))];
  const held = joinAll(group.map(({ values }) => values.value));
  if (!usages.every(({ isOpen, isMadeEmpty }) => isMadeEmpty && !isOpen)) return undefined;
  const shrinks = sites.some(isRemoval);
  // None of them can tell a key that holds NOVALUE from one that is missing.
  if (held.kinds & NONE && (shrinks || sites.some(({ kind }) => kind === "hasKey"))) return undefined;
  if (!sites.every(({ operands }) => flow.valueOf(operands[1]).isDigits))
    return shrinks && !group.some(hasDigitKeys) ? "changing" : undefined;
  if (!shrinks && held.kinds === BOOLEAN) return "flags";
  if (!shrinks && held.kinds === NUMBER && held.low >= 0 && held.high < 255) return "bytes";
  return suitsArray(sites, survey, flow) ? "array" : undefined;
}

/** An object is slow to find a string that was made at run time, and slower to miss one. But it is quick to make. */
function isDictionary(place: MapPlace, survey: Survey, flow: Flow): boolean {
  const { keyed, isMadeOften } = survey.usageOf(place);
  const keys = keyed.flatMap(({ kind, operands }) => (kind === "store" ? [] : operands[1]));
  const isText = ({ strings, isDigits }: Value): boolean => !strings && !isDigits;
  return (
    !isMadeOften &&
    survey.groups.of(place).length === 1 &&
    keys.some((key) => isText(flow.valueOf(key))) &&
    !keys.some(({ kind }) => kind === "constant")
  );
}

function chooseForms(program: Program, flow: Flow): Map<MapPlace, Table> {
  const survey = new Survey(program, flow);
  const namespaces = namespacesIn(program, flow);
  const mayBeTable = (place: MapPlace): boolean =>
    !place.isLeaked && !namespaces.has(place) && survey.usageOf(place).isMadeEmpty !== undefined;
  // An object that loses keys is slow, however few they are.
  const isFilled = (place: MapPlace): boolean =>
    place.unnamed.value.kinds !== 0 ||
    hasDigitKeys(place) ||
    survey.usageOf(place).keyed.some((site) => isRemoval(site) && site.operands[1].kind !== "constant");
  const forms = new Map<MapPlace, Table>();
  for (const place of survey.usages.keys()) {
    if (mayBeTable(place) && (isFilled(place) || isDictionary(place, survey, flow)))
      forms.set(place, hasDigitKeys(place) ? "numbers" : "map");
  }
  for (const group of survey.groups.all()) {
    if (!group.every(mayBeTable) || !group.some(isFilled)) continue;
    const closed = closedForm(group, survey, flow);
    // A table that meets a NumberMap is one too, as is an empty map that may only stand in for a table.
    const hasNumbers = group.some((place) => forms.get(place) === "numbers");
    for (const place of group) {
      if (forms.has(place) || survey.usageOf(place).isMadeEmpty)
        forms.set(place, closed ?? (hasNumbers ? "numbers" : "map"));
    }
  }
  return forms;
}

export function chooseTables(program: Program, flow: Flow): void {
  if (!flow.heap.hasDataKeys) return;
  const forms = chooseForms(program, flow);
  walkAll(program, (node) => {
    const isLiteral = node.kind === "map" && flow.values.has(node);
    if (!isLiteral && !worksOnMap(node, flow)) return;
    const found = new Set(
      mapsOf(flow.valueOf(isLiteral ? node : node.operands[0])).map((place) => forms.get(place)),
    );
    node.table = found.size > 1 ? "any" : [...found][0];
  });
}
