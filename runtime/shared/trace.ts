// Finds where an error happened by looking its JavaScript stack up in a table. Compiled code therefore
// passes no positions around, and a run without errors pays nothing.
import type { Width } from "./frame.js";
import { isSealed } from "./seal.js";
import { framesOf, type StackFrame } from "./stack.js";

/** A range of a source file, in code units from 0. */
export interface Extent {
  start: number;
  end: number;
}

/** A place in the source at which code was running. */
export interface Place extends Extent {
  file: number;
  operands: Extent[];
  /** The name of the block or function around it; empty at the top level. */
  within: string;
}

/** What a report needs to know of a program. src/codegen/js/sites.ts writes it. */
export interface ProgramInfo {
  main?: () => void;
  /** Makes an error on the line that sites count from, wherever this file was loaded or pasted. */
  anchor(): Error;
  /** The checksum of `main` and `anchor` as the compiler wrote them. */
  seal?: number;
  /** The `codeSize` of the whole file, if the program may want to take over its process. */
  size?: number;
  /** The name and text of each source file. */
  files: [string, string][];
  names: string[];
  /** Those of `names` that a helper of the runtime has too. */
  helpers?: string[];
  /** In order of position, between semicolons. */
  sites: string;
  /** These two are left out of a program that has no calls, or no text beyond ASCII. */
  chain?: (places: Place[], program: ProgramInfo, complete: boolean) => string;
  width?: Width;
}

/** A point of the compiled code at which a stack frame can stand. */
interface Site {
  /** From the anchor's line. */
  line: number;
  column: number;
  /** The offset in the source that the source map has for this point. */
  mapped: number;
  /** Undefined for plumbing. */
  place: Place | undefined;
}

/** Gives the site of a frame, or undefined for a frame that is not in compiled code. */
type Finder = (frame: StackFrame) => Pick<Site, "place"> | undefined;

/**
 * A fallback interpreter knows its own places. `places` lists one for each running call of the function
 * that `entry` names, outermost first; undefined leaves that call out of the report.
 */
export const fallback: { entry?: string[]; places?: () => (Place | undefined)[] } = {};

function sitesOf({ sites, names }: ProgramInfo): Site[] {
  let line = 0;
  return sites.split(";").map((site) => {
    const [advance, column, file, name, start, size, mapped, ...rest] = site
      .split(",")
      .map((digits) => Number.parseInt(digits || "0", 36));
    const operands: Extent[] = [];
    for (let i = 0; i < rest.length; i += 2) {
      operands.push({ start: start + rest[i], end: start + rest[i] + rest[i + 1] });
    }
    const place = size >= 0 ? { file, start, end: start + size, operands, within: names[name] } : undefined;
    line += advance;
    return { line, column, mapped: start + (mapped || 0), place };
  });
}

/** For frames as the engine has them, in code that is still as the compiler wrote it. */
export function byPosition(program: ProgramInfo, anchor: StackFrame): Finder {
  const lines: Site[][] = [];
  for (const site of sitesOf(program)) {
    lines[-site.line] ??= [];
    lines[-site.line].push(site);
  }
  return ({ file, line, column }) => {
    const sites = file === anchor.file && line < anchor.line ? lines[anchor.line - line] : undefined;
    return sites?.findLast((site) => site.column < column) ?? sites?.[0];
  };
}

/** For frames that a source map has already led back to the source. */
function byToken(program: ProgramInfo): Finder {
  const sites = sitesOf(program);
  const baseName = (path: string): string => path.replace(/.*[\\/]/, "");
  const find: Finder = ({ name, file: path, line, column }) => {
    const points = program.files.flatMap(([known, text], file) => {
      const start = line > 1 ? text.split("\n", line - 1).join().length + column : column - 1;
      const within = program.names.includes(name) ? name : "";
      const isMeant = [baseName(known), encodeURIComponent(baseName(known))].includes(baseName(path));
      return isMeant ? { file, start, end: start, operands: [], within } : [];
    });
    const found = sites.flatMap(({ place, mapped }) =>
      place && points.some(({ file, start }) => file === place.file && start === mapped) ? place : [],
    );
    const calls = found.filter(({ operands }) => operands.length > 0);
    // A minifier may move a call to where there is no site. That is a place with no token.
    const place = calls[0] ?? found.pop() ?? points[0];
    // One token may have several checks, and the map does not tell which has failed.
    const isSure = calls.every((call) => JSON.stringify(call) === JSON.stringify(place));
    return place && { place: isSure ? place : { ...place, operands: [] } };
  };
  // A recursion has the same few frames thousands of times.
  const known: Record<string, ReturnType<Finder>> = {};
  return (frame) => (known[`${frame.line}:${frame.column}:${frame.file}`] ??= find(frame));
}

/** The chain of places that led to an error, innermost first. Undefined if a tool has hidden them. */
export function placesOf(frames: StackFrame[], program: ProgramInfo): Place[] | undefined {
  const [anchor] = framesOf(program.anchor());
  // Only the anchor's own few columns map to the second line, so a map that no longer fits leads elsewhere.
  const isMapped = /cy2js-runtime$/.test(anchor?.file);
  if (isMapped ? anchor.line !== 2 : !isSealed(program)) return undefined;
  const find = isMapped ? byToken(program) : anchor && byPosition(program, anchor);
  const interpreted = fallback.places?.() ?? [];
  const places: Place[] = [];
  for (const frame of frames) {
    const { file, name } = frame;
    const site = find?.(frame);
    const isInterpreter = !site && file === anchor?.file && fallback.entry?.includes(name);
    const place = isInterpreter ? interpreted.pop() : site?.place;
    if (place) places.push(place);
    // A minifier has moved the failing helper into this block, and the block's caller is not to blame.
    else if (isMapped && !places[0] && program.names.indexOf(name) > 0 && !program.helpers?.includes(name))
      break;
  }
  return places;
}
