// Decides which routines own their namespace, and which are guests in an owner's.
import type { CallFacts, Flow } from "../../flow/flow.js";
import { type MapPlace, mapsOf } from "../../flow/places.js";
import { walk } from "../../ir/nodes.js";
import type { Call, Program, Routine, Signature } from "../../ir/types.js";

export interface CallSite extends CallFacts {
  node: Call;
  caller: Routine;
}

/** A namespace that is made for its owner, and the routines that share the owner's variables. */
export interface Frame {
  place: MapPlace;
  owner: Routine;
  signature: Signature;
  guests: Set<Routine>;
}

/** For each map, the keys of which the program asks whether they exist. */
export type Tested = (place: MapPlace) => ReadonlySet<string>;

export function testedKeys({ routines }: Program, flow: Flow): Tested {
  const tested = new Map<MapPlace, Set<string>>();
  const add = (places: MapPlace[], keys: readonly string[] = []): void => {
    for (const place of places)
      tested.set(
        place,
        keys.reduce((set, key) => set.add(key), tested.get(place) ?? new Set<string>()),
      );
  };
  for (const routine of routines) {
    walk(routine.body, (node) => {
      if (node.kind === "hasName") add(flow.namespacesOf(routine), [node.name]);
      else if (node.kind === "hasKey" || (node.kind === "store" && node.isNew))
        add(mapsOf(flow.valueOf(node.operands[0])), flow.valueOf(node.operands[1]).strings);
    });
  }
  return (place) => tested.get(place) ?? new Set();
}

export function callSites(program: Program, flow: Flow): CallSite[] {
  const sites: CallSite[] = [];
  for (const caller of program.routines) {
    walk(caller.body, (node) => {
      if (node.kind === "call")
        sites.push({ node, caller, callees: [], runsUnknown: false, isSame: false, ...flow.callOf(node) });
    });
  }
  return sites;
}

/** The one map that a routine runs in, if there is just one and nothing sees it as a whole. */
function soleNamespace(routine: Routine, flow: Flow): MapPlace | undefined {
  const maps = flow.namespacesOf(routine);
  return routine.binding.kind === "object" && maps.length === 1 && !maps[0].isExposed ? maps[0] : undefined;
}

/** The routines that must be called the same way as `start`, and the calls that reach them. */
function callGroup(start: Routine, callsOf: Map<Routine, CallSite[]>): [Set<Routine>, Set<CallSite>] {
  const [group, sites] = [new Set([start]), new Set<CallSite>()];
  for (const routine of group) {
    for (const site of callsOf.get(routine) ?? []) {
      if (sites.has(site)) continue;
      sites.add(site);
      for (const callee of site.callees) group.add(callee);
    }
  }
  return [group, sites];
}

function findOwners(
  program: Program,
  flow: Flow,
  callsOf: Map<Routine, CallSite[]>,
  tested: Tested,
): Frame[] {
  const frames: Frame[] = [];
  const seen = new Set<Routine>();
  for (const start of program.routines) {
    if (seen.has(start)) continue;
    const [group, sites] = callGroup(start, callsOf);
    for (const routine of group) seen.add(routine);
    const literals = [...sites].map(({ node, runsUnknown }) => (runsUnknown ? undefined : node.operands[1]));
    const names = [...new Set(literals.flatMap((map) => (map?.kind === "map" ? map.keys : [])))];
    const places = [...group].map((routine) => {
      const place = soleNamespace(routine, flow);
      const isOwn = place && place === flow.heap.placeOf(routine);
      // A parameter cannot tell whether it was left out or is NOVALUE, and a swap can.
      return isOwn && !names.some((name) => tested(place).has(name)) ? place : undefined;
    });
    if (
      names.length > flow.limits.parameters ||
      !places.every(Boolean) ||
      !literals.every((map) => map?.kind === "map")
    )
      continue;
    const signature = { names };
    [...group].forEach(
      (owner, i) => void frames.push({ place: places[i] as MapPlace, owner, signature, guests: new Set() }),
    );
  }
  return frames;
}

export function findFrames(program: Program, flow: Flow, sites: CallSite[], tested: Tested): Frame[] {
  const callsOf = new Map(program.routines.map((routine): [Routine, CallSite[]] => [routine, []]));
  for (const site of sites) for (const callee of site.callees) callsOf.get(callee)?.push(site);
  const frames = findOwners(program, flow, callsOf, tested);
  const byPlace = new Map(frames.map((frame) => [frame.place, frame]));

  const hosts = new Map<Routine, Frame>();
  for (const routine of program.routines) {
    const frame = byPlace.get(soleNamespace(routine, flow) as MapPlace);
    if (!frame || frame.owner === routine) continue;
    // The root runs once, so any call finds its guests. Any other owner has to call its own by name.
    const isReachable = ({ node, callees, runsUnknown }: CallSite): boolean =>
      node.operands[1].kind === "namespace" &&
      (frame.owner === program.root || (callees.length === 1 && !runsUnknown));
    if (callsOf.get(routine)?.every(isReachable)) hosts.set(routine, frame);
  }
  // A guest must be called by its owner or by another guest.
  const owners = new Set(frames.map(({ owner }) => owner));
  const outsiders = program.routines.filter((routine) => !hosts.has(routine) && !owners.has(routine));
  for (const outsider of outsiders) {
    for (const callee of flow.summaryOf(outsider).callees) if (hosts.delete(callee)) outsiders.push(callee);
  }
  for (const [guest, frame] of hosts) frame.guests.add(guest);
  return frames;
}
