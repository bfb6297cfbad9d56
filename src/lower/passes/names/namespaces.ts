// Names become parameters and locals. This goes name by name: one that is reached from outside its
// frame stays a property of the namespace, and the map is made only if there is such a name.
import type { Flow } from "../../flow/flow.js";
import type { MapPlace } from "../../flow/places.js";
import { TRAITS } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Node, Program, Variable } from "../../ir/types.js";
import { type CallSite, callSites, type Frame, findFrames, type Tested, testedKeys } from "./frames.js";

function findPinnedNames(
  program: Program,
  flow: Flow,
  frames: Frame[],
  tested: Tested,
): Map<MapPlace, Set<string>> {
  const pinned = new Map(
    frames.map(({ place }) => [place, new Set([...place.aliasedKeys, ...tested(place)])]),
  );
  const members = new Set(frames.flatMap(({ owner, guests }) => [owner, ...guests]));
  for (const routine of program.routines) {
    if (members.has(routine)) continue;
    const names = ir.namesIn(routine.body);
    for (const place of flow.namespacesOf(routine)) {
      if (pinned.has(place)) for (const name of names) pinned.get(place)?.add(name);
    }
  }
  return pinned;
}

function bindFrame({ owner, guests, signature }: Frame, pinned: Set<string>): (name: string) => Variable {
  const variables = new Map<string, Variable>();
  const variableFor = (name: string): Variable => {
    const variable = variables.get(name) ?? { name, isTemporary: false };
    variables.set(name, variable);
    return variable;
  };
  owner.binding = {
    kind: "owner",
    signature,
    parameters: new Map(signature.names.map((name) => [name, variableFor(name)])),
  };
  for (const guest of guests)
    guest.binding = { kind: "guest", host: owner, uses: new Set(), writes: new Set() };

  for (const routine of [owner, ...guests]) {
    const { binding } = routine;
    routine.body = ir.rewrite(routine.body, (node) => {
      if (!ir.isNameAccess(node) || pinned.has(node.name)) return undefined;
      const variable = variableFor(node.name);
      if (binding.kind === "guest") {
        variable.isShared = true;
        binding.uses.add(variable);
        if (node.kind === "set") binding.writes.add(variable);
      }
      return node.kind === "get"
        ? ir.local(node.at, variable)
        : ir.assign(node.at, variable, node.operands[0]);
    });
  }
  return variableFor;
}

function rewriteCalls(program: Program, sites: CallSite[]): void {
  const byNode = new Map<Node, CallSite>(sites.map((site) => [site.node, site]));
  const callers = new Set(sites.map(({ caller }) => caller));
  ir.rewriteAll({ ...program, routines: [...callers] }, (node) => {
    const site = node.kind === "call" && byNode.get(node);
    if (!site || site.runsUnknown) return undefined;
    const [block, map] = node.operands;
    const [callee] = site.callees;
    if (callee?.binding.kind === "owner" && map.kind === "map") {
      const { signature } = callee.binding;
      return { kind: "invoke", at: node.at, operands: [block, ...map.operands], names: map.keys, signature };
    }
    if (map.kind === "namespace" && site.callees.every(({ binding }) => binding.kind === "guest"))
      node.operands = [block];
    if (callee?.binding.kind === "guest" && callee.binding.host !== program.root) site.node.target = callee;
    return undefined;
  });
}

/** Starts the owner with its map, if it needs one, and the root with `Args`. */
function openFrame(
  { root }: Program,
  frame: Frame,
  pinned: Set<string>,
  tested: Tested,
  variableFor: (name: string) => Variable,
): void {
  const { owner, guests, signature, place } = frame;
  const { at } = owner;
  const members = [owner, ...guests];
  const given = new Map(signature.names.map((name) => [name, ir.local(at, variableFor(name))]));
  const opening: Node[] = [];
  const takeArguments = (node: Node): Node | undefined => {
    if (node.kind !== "open") return undefined;
    const [args] = node.operands[0].operands;
    const variable = variableFor("Args");
    const isUsed = members.some(({ body }) =>
      ir.some(body, (inner) => inner.kind === "local" && inner.variable === variable),
    );
    given.set("Args", args);
    if (isUsed) opening.push(ir.assign(at, variable, args));
    return ir.constant(at);
  };
  if (owner === root) owner.body = ir.rewrite(owner.body, takeArguments);

  if (members.some(({ body }) => ir.some(body, (node) => TRAITS[node.kind].usesNamespace === true))) {
    const keys = [...given.keys()].filter((name) => pinned.has(name));
    const map: Node = { kind: "map", at, operands: keys.map((name) => given.get(name) as Node), keys };
    const reserved = [...pinned].filter((name) => !given.has(name) && !tested(place).has(name));
    opening.push({ kind: "open", at, operands: [map], reserved });
  }
  const scope = owner.body;
  if (opening.length > 0) scope.operands[0] = ir.sequence(at, [...opening, scope.operands[0]]);
}

export function localiseNamespaces(program: Program, flow: Flow): void {
  const sites = callSites(program, flow);
  const tested = testedKeys(program, flow);
  const frames = findFrames(program, flow, sites, tested);
  const pinned = findPinnedNames(program, flow, frames, tested);
  const pinnedIn = ({ place }: Frame): Set<string> => pinned.get(place) as Set<string>;
  const variables = frames.map((frame) => bindFrame(frame, pinnedIn(frame)));
  rewriteCalls(program, sites);
  frames.forEach((frame, index) => {
    openFrame(program, frame, pinnedIn(frame), tested, variables[index]);
  });
}
