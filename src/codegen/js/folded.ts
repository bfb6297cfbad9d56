// The optimiser leaves no code for many tokens, such as the keys of a call's map or the `-.` of a test.
// Each is mapped just before the code that took it in: that of a token close by on its line.
import { lineOf, type Range } from "../../source/file.js";
import type { Mark } from "./print.js";

/** From the next mapped token, in order of preference. A command or a key comes before what it is about. */
const NEIGHBOURS = [0, -1, 1, -2];

/** The first mark of a token, and the folded tokens that go before it. */
interface Host {
  mark: Mark;
  /** It has a free column before it. Readers of maps disagree about a column that is shared. */
  hasRoom: boolean;
  guests: Mark[];
}

/** By where their tokens start. */
function findHosts(marks: Mark[]): Map<number, Host> {
  const hosts = new Map<number, Host>();
  let hasRoom = false;
  marks.forEach((mark, index) => {
    const gap =
      mark.column - (index > 0 && marks[index - 1].line === mark.line ? marks[index - 1].column : -1);
    if (gap > 0) hasRoom = gap > 1;
    const { start } = mark.origin.at;
    if (mark.role !== "filler" && !hosts.has(start)) hosts.set(start, { mark, hasRoom, guests: [] });
  });
  return hosts;
}

/** `tokens` are in the order of the source. */
export function withFoldedTokens(marks: Mark[], tokens: Range[]): Mark[] {
  const hosts = findHosts(marks);
  const starts = Uint32Array.from(hosts.keys()).sort();
  let next = 0;
  for (const at of tokens) {
    while (starts[next] < at.start) next++;
    if (starts[next] === at.start) continue;
    for (const offset of NEIGHBOURS) {
      const host = hosts.get(starts[next + offset]);
      if (!host?.hasRoom || lineOf(host.mark.origin.at) !== lineOf(at)) continue;
      // With the fields of any other mark, so that the engine sees one shape.
      const { line, column } = host.mark;
      host.guests.push({ line, column, origin: { at }, within: undefined, role: undefined });
      break;
    }
  }
  const result: Mark[] = [];
  for (const mark of marks) {
    const host = hosts.get(mark.origin.at.start);
    if (host?.mark === mark) for (const guest of host.guests) result.push(guest);
    result.push(mark);
  }
  return result;
}
