// The chain of calls in the report of an error.
import { printable } from "./frame.js";
import { locate } from "./report.js";
import type { Place, ProgramInfo } from "./trace.js";

/** How often the `period` places from `at` on follow one another. */
function repeats(places: Place[], at: number, period: number): number {
  let end = at + period;
  while (places[end]?.start === places[end - period].start) end++;
  return Math.floor((end - at) / period);
}

/** One line for each call, with recursion folded. */
export function callChain(places: Place[], program: ProgramInfo, complete: boolean): string {
  const lines: (() => string)[] = [];
  for (let at = 0; at < places.length; ) {
    const cycle = [1, 2, 3, 4, 5, 6].find((n) => at + n < places.length && repeats(places, at, n) > 3);
    const period = cycle ?? 1;
    const times = cycle ? repeats(places, at, cycle) : 1;
    for (const place of places.slice(at, at + period)) {
      const name = printable(place.within) || "the top level";
      lines.push(() => `  in ${name} (${locate(program, place)[0]})\n`);
    }
    at += times * period;
    const what = period === 1 ? "that call" : `those ${period} calls`;
    const least = complete || at + period < places.length ? "" : "at least ";
    if (cycle) lines.push(() => `  ... ${what} ${least}${times - 1} more times\n`);
  }
  const surplus = lines.length - 30;
  if (surplus > 1) lines.splice(20, surplus, () => "  ... more calls\n");
  if (!complete) lines.push(() => "  ... the outermost calls are not shown\n");
  return lines.map((line) => line()).join("");
}
