// Finds where an error happened by looking its JavaScript stack up in a table. Compiled code therefore
// passes no positions around, and a run without errors pays nothing.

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

export interface ProgramInfo {
  /** The name and text of each source file. */
  files: [string, string][];
  names: string[];
  /** Sites in order of position, between semicolons; src/codegen/js/sites.ts writes them. */
  sites: string;
  /** Makes an error on the line that sites count from, wherever this file was loaded or pasted. */
  anchor(): Error;
}

export interface StackFrame {
  file: string | undefined;
  line: number;
  column: number;
  name: string;
}

/**
 * A fallback interpreter knows its own places. `places` lists one for each running call of `entry`,
 * outermost first; undefined leaves that call out of the report.
 */
export const fallback: { entry?: { name: string }; places?: () => (Place | undefined)[] } = {};

export function framesOf(error: Error): StackFrame[] {
  const stack = error.stack as string | NodeJS.CallSite[] | undefined;
  if (Array.isArray(stack)) {
    return stack.map((site) => ({
      file: site.getFileName() ?? undefined,
      line: site.getLineNumber() ?? 0,
      column: site.getColumnNumber() ?? 0,
      name: site.getFunctionName() ?? "",
    }));
  }
  // Firefox and Safari have only the text, as lines of NAME@FILE:LINE:COLUMN.
  return Array.from(String(stack).matchAll(/^(.*?)@(.*):(\d+):(\d+)$/gm), (match) => ({
    file: match[2],
    line: Number(match[3]),
    column: Number(match[4]),
    name: match[1],
  }));
}

/** The sites of each generated line, as their column and place. A site with no place is plumbing. */
function sitesByLine(program: ProgramInfo): Map<number, [number, Place | undefined][]> {
  const lines = new Map<number, [number, Place | undefined][]>();
  let line = 0;
  for (const site of program.sites.split(";")) {
    const [advance, column, file, name, start, size, ...rest] = site
      .split(",")
      .map((digits) => Number.parseInt(digits || "0", 36));
    const operands: Extent[] = [];
    for (let i = 0; i < rest.length; i += 2) {
      operands.push({ start: start + rest[i], end: start + rest[i] + rest[i + 1] });
    }
    const place = { file, start, end: start + size, operands, within: program.names[name] };
    line += advance;
    if (!lines.has(line)) lines.set(line, []);
    lines.get(line)?.push([column, file === undefined ? undefined : place]);
  }
  return lines;
}

/** The chain of places that led to an error, innermost first. */
export function placesOf(frames: StackFrame[], program: ProgramInfo): Place[] {
  const [anchor] = framesOf(program.anchor());
  const lines = sitesByLine(program);
  const interpreted = fallback.places?.() ?? [];
  const places: Place[] = [];
  for (const frame of frames) {
    if (frame.file !== anchor?.file) continue;
    const sites = lines.get(frame.line - anchor.line);
    const place = sites
      ? (sites.findLast(([column]) => column < frame.column) ?? sites[0])[1]
      : frame.line < anchor.line && frame.name === fallback.entry?.name && interpreted.pop();
    if (place) places.push(place);
  }
  return places;
}
