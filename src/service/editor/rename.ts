// A name is a key, and a program can see its keys as strings. So a rename is allowed only where nothing does.
import { type Application, type Expression, expressionsIn, isCommand } from "../../parse/ast.js";
import { lineOf, type Range } from "../../source/file.js";
import { quoted } from "../../source/problem.js";
import type { Home, Watcher } from "./facts.js";
import type { CyFile } from "./file.js";
import type { Mention } from "./mentions.js";
import type { Names } from "./names.js";

export type Renaming = { at: Mention; places: Mention[] } | { refusal: string };

const WATCHERS: Record<Watcher["how"], (line: number) => string> = {
  eval: (line) => `the code that is evaluated on line ${line} could use it`,
  key: (line) => `the key that is computed on line ${line} could be that name`,
  format: (line) => `the format that is computed on line ${line} could have a hole for it`,
  show: (line) => `line ${line} shows its map, with the keys`,
  loop: (line) => `line ${line} loops over the keys of its map`,
};

function contains(outer: Range, { start }: Range): boolean {
  return outer.start <= start && start < outer.end;
}

/** Why the program could tell whether `key` is in one of these maps, without spelling it as a key. */
function whoWatches(names: Names, homes: Set<Home>, key: string): string | undefined {
  const isAmong = ({ maps }: { maps: Home[] }): boolean => maps.some((map) => homes.has(map));
  const hidden = names.hidden.find((access) => access.key === key && isAmong(access));
  if (hidden) return hidden.at.end === 0 ? "CY itself gives that name" : WATCHERS.eval(lineOf(hidden.at));
  const watcher = names.facts.watchers.find((each) => (each.keys?.includes(key) ?? true) && isAmong(each));
  return watcher && WATCHERS[watcher.how](lineOf(watcher.at));
}

/** Where the grouping is decided at run time, a token may be a key in one reading and not in another. */
function whereGroupingVaries({ source, outline }: CyFile, places: Mention[]): Range | undefined {
  for (const [{ close }, { units }] of outline) {
    const isOpen = ({ site }: Application): boolean =>
      site?.settlement === "forked" || site?.settlement === "guarded" || site?.settlement === "interpreted";
    const unit = units.find(({ sites }) => sites.some(isOpen));
    const rest = unit && source.range(unit.first.start, close.end);
    if (rest && places.some((place) => contains(rest, place))) return rest;
  }
  return undefined;
}

/** The flow does not follow code that nothing runs yet. A map that is made there may go anywhere. */
function whereIdleMapEscapes(
  { outline, names }: CyFile,
  places: Mention[],
  homes: Set<Home>,
): Range | undefined {
  const entry = places.find(({ container }) => container.kind === "literal" && homes.has(container.map));
  if (entry) return entry;
  const opensNamespace = (node: Expression): boolean =>
    isCommand(node, "format")
      ? node.operands[0].type !== "literal"
      : isCommand(node, "namespace", "enter", "eval");
  const blocks = [...outline].filter(([block]) => homes.has(names.scopes.get(block) ?? block));
  const statements = blocks.flatMap(([, { units }]) => units.flatMap(({ parts }) => parts));
  return expressionsIn(statements).find(opensNamespace)?.token;
}

function whyUnsure(file: CyFile, places: Mention[], homes: Set<Home>): string | undefined {
  const { names } = file;
  const { doubtful, interpreted } = names.facts;
  const isDoubtful = (place: Mention): boolean =>
    names.accessesOf(place).some(({ isLeaked }) => isLeaked) ||
    doubtful.some((block) => contains(block, place));
  if (places.some(isDoubtful)) {
    return interpreted
      ? WATCHERS.eval(lineOf(interpreted))
      : "the program is too intricate to follow all of its maps";
  }
  const varying = whereGroupingVaries(file, places);
  if (varying) return `from line ${lineOf(varying)} on, a value decides which operands go with which command`;
  const idle = whereIdleMapEscapes(file, places, homes);
  if (idle) return `nothing runs line ${lineOf(idle)} yet, so there is no telling what will see its map`;
  const [{ key }] = places;
  const isField = places.some(
    ({ container }) => container.kind === "value" || (container.kind === "literal" && !container.callee),
  );
  const stray =
    isField && names.mentions.find((other) => other.key === key && names.homesOf(other).length === 0);
  return stray ? `there is no telling which map has the ${quoted(key)} on line ${lineOf(stray)}` : undefined;
}

/** Without a `newName`, it tells only whether the name at `offset` can have another. Give it the flow. */
export function rename(file: CyFile, offset: number, newName?: string): Renaming {
  const { names, hasErrors } = file;
  const at = names.at(offset);
  if (!at || !/^[A-Za-z_]\w*$/.test(at.key)) return { refusal: "There is no name here to rename." };
  const refuse = (reason: string): Renaming => ({
    refusal: `Cannot rename ${quoted(at.key)}${newName === undefined ? "" : ` to ${quoted(newName)}`}: ${reason}.`,
  });
  if (hasErrors) return refuse("the file has an error, which may hide a use of it");

  const places = names.referencesOf(at);
  const homes = new Set(places.flatMap((place) => names.homesOf(place)));
  const obstacle = whoWatches(names, homes, at.key) ?? whyUnsure(file, places, homes);
  if (obstacle) return refuse(obstacle);
  if (newName === undefined || newName === at.key) return { at, places };

  if (!/^[A-Za-z]\w*$/.test(newName))
    return refuse("a name is an ASCII letter, and then letters, digits and `_`");
  const [taken] = names.residing([...homes], newName).sort((a, b) => a.start - b.start);
  if (taken) return refuse(`line ${lineOf(taken)} already uses that name in the same map`);
  const watcher = whoWatches(names, homes, newName);
  return watcher ? refuse(watcher) : { at, places };
}
