// The optimiser leaves no code for many tokens, such as the keys of a call's map or the `-.` of a test.
// Each is mapped just before the code that took it in: that of a token close by on its line.
import { lineOf, type Range } from "../../source/file.js";
import type { Mark } from "./print.js";

/** From the next mapped token, in order of preference. A command or a key comes before what it is about. */
const NEIGHBOURS = [0, -1, 1, -2];

/** The marks that have a free column before them. Readers of maps disagree about a column that is shared. */
function withRoom(marks: Mark[]): Set<Mark> {
  const roomy = new Set<Mark>();
  let hasRoom = false;
  marks.forEach((mark, index) => {
    const gap = mark.column - (marks[index - 1]?.line === mark.line ? marks[index - 1].column : -1);
    if (gap > 0) hasRoom = gap > 1;
    if (hasRoom) roomy.add(mark);
  });
  return roomy;
}

/** `tokens` are in the order of the source. */
export function withFoldedTokens(marks: Mark[], tokens: Range[]): Mark[] {
  const firstMarks = new Map<number, Mark>();
  for (const mark of marks.toReversed())
    if (mark.role !== "filler") firstMarks.set(mark.origin.at.start, mark);
  const starts = Uint32Array.from(firstMarks.keys()).sort();
  const roomy = withRoom(marks);

  const guests = new Map<Mark, Mark[]>();
  let next = 0;
  for (const at of tokens) {
    while (starts[next] < at.start) next++;
    if (starts[next] === at.start) continue;
    const neighbours = NEIGHBOURS.flatMap((offset) => firstMarks.get(starts[next + offset]) ?? []);
    const host = neighbours.find((mark) => roomy.has(mark) && lineOf(mark.origin.at) === lineOf(at));
    if (!host) continue;
    const others = guests.get(host) ?? [];
    others.push({ line: host.line, column: host.column, origin: { at } });
    guests.set(host, others);
  }
  return marks.flatMap((mark) => guests.get(mark)?.concat(mark) ?? mark);
}
