// Finds every way in which a statement may read, when an arity in it depends on a value, so that all are compiled.
import { type Application, type Course, type Expression, isCommand, type Unit } from "./ast.js";

/** How many operands follow the first, by the index of the site's token. */
export type Decisions = ReadonlyMap<number, number>;

/** What a search needs of the block that it is in. */
export interface Surroundings {
  /** The unit that starts at the token with this index. */
  unitAt(start: number, decisions: Decisions): Unit;
  /** Whether compiled code can go on from this token. */
  isStop(index: number): boolean;
  /** The index of the block's `}`. */
  end: number;
}

/** The readings double with each site, so a statement gets only this many units for them all. */
const MAX_UNITS = 40;
/** What is around a site stays in one routine, however deep that becomes. */
const MAX_SPINE = 16;

export function isOpen({ site }: Application): boolean {
  return site?.settlement === "guarded" || site?.settlement === "interpreted";
}

/** The commands that wait for `site`, outermost first. */
function spineOf(parts: Expression[], site: Application): Application[] {
  const spine: Application[] = [];
  for (let around = parts; ; ) {
    const next = around.findLast(
      ({ type, token }) => type === "application" && token.index <= site.token.index,
    );
    if (next === site || next?.type !== "application") return spine;
    spine.push(next);
    around = next.operands;
  }
}

/** A swap has set the cursor by then, and a map has looked for repeated keys. Neither can be taken up later. */
function hasBegun(command: Application, site: Application): boolean {
  if (!isCommand(command, "map")) return command.token.command.name === "swap";
  const keys = command.operands.filter(({ token }, at) => at % 2 === 0 && token.index < site.token.index);
  const names = new Set(keys.map(({ type, token }) => (type === "name" ? token.text : undefined)));
  return keys.length > 1 && (names.has(undefined) || names.size < keys.length);
}

/** Undefined if the readings are too many, or one of them needs the interpreter. */
export function courseOf(first: Unit, block: Surroundings): Course | undefined {
  let room = MAX_UNITS;

  function from(unit: Unit, decisions: Decisions): Course | undefined {
    const open = unit.sites.filter((site) => isOpen(site) && !decisions.has(site.token.index));
    if (open.some(({ site }) => !site?.counts)) return undefined;
    // Of two first operands that end together, the inner one has its value first.
    const [site] = open.reverse().sort((x, y) => x.operands[0].extent.end - y.operands[0].extent.end);
    if (!site) {
      if (unit.isDoomed || (unit.end >= first.end && block.isStop(unit.end))) return { unit };
      if (unit.end === block.end) return undefined;
      const next = room-- > 0 ? from(block.unitAt(unit.end, decisions), decisions) : undefined;
      return next && { unit, next };
    }
    const spine = spineOf(unit.parts, site);
    if (spine.length > MAX_SPINE || (!site.site?.isCalm && spine.some((command) => hasBegun(command, site))))
      return undefined;
    const ways = new Map<number, Course>();
    for (const count of site.site?.counts ?? []) {
      const decided = new Map(decisions).set(site.token.index, count);
      const isAsParsed = count === site.operands.length - 1;
      if (!isAsParsed && room-- <= 0) return undefined;
      const way = from(isAsParsed ? unit : block.unitAt(unit.first.index, decided), decided);
      if (!way) return undefined;
      ways.set(count, way);
    }
    return { unit, fork: { site, spine, ways } };
  }

  return from(first, new Map());
}
