// The compile errors of fyt.
import type { Range } from "../file.js";
import { error, quoted } from "../problem.js";

export const badToken = error("fyt-bad-token", (text: string, hint: string) => ({
  message: `${quoted(text)} has no meaning in fyt`,
  hint,
}));

export const openString = error("fyt-open-string", (earlier?: Range) => ({
  message: "this string is never closed",
  hint: 'a string ends at the very next `"`, even after a backslash; `?chr.34` gives a quote',
  related: earlier ? [[earlier, "this string spans lines, and may be the one that lacks its quote"]] : [],
}));

export const hugeNumber = error("fyt-huge-number", () => ({
  message: "this number is too large for a 32-bit float",
  hint: "numbers end near 3.4e38; `/ 1 0` gives infinity",
}));

export const unexpected = error(
  "fyt-unexpected-token",
  (wanted: string, found: string, hint?: string, opener?: Range) => ({
    message: `expected ${wanted}, but found ${found ? quoted(found) : "the end of the file"}`,
    hint,
    related: opener ? [[opener, "to go with this"]] : [],
  }),
);

export const emptyBlock = error("fyt-empty-block", () => ({
  message: "this block has no statements",
  hint: "a block yields the value of its last statement; write `{ 0; }` for one that does nothing",
}));

export const missingInclude = error("fyt-missing-include", (path: string) => ({
  message: `cannot find ${quoted(path)} to include`,
  hint: "it is looked for under each folder of FYT_PATH (by default ~/fytlib), then from the working directory, and not beside the including file",
}));

export const cyclicInclude = error("fyt-cyclic-include", (path: string) => ({
  message: `${quoted(path)} includes itself`,
  hint: "an include pastes the file every time it appears, so this would never end",
}));
