// Engines parse statements by recursion, and give up near 1,000 levels. So a form that lies very deep
// becomes the body of a word, and a colon in its place runs it as if it were still written there.
import { type Form, type FormOf, partsOf } from "../parse/syntax.js";
import type { Token } from "../parse/tokenize.js";

const MAX_LEVELS = 100;

/** Each `else if` is one level of nesting to an engine, so a longer choice is laid out flat. */
export const MAX_ELSE_IFS = 20;

/** How many levels of statements a form may put around its parts. */
function levelsOf(form: Form): number {
  if (form.type === "if" || form.type === "when") return form.branches.length;
  return form.type === "block" || form.type === "repeat" || form.type === "map" ? 1 : 0;
}

/** Changes the program in place. */
export function flatten(program: FormOf<"block">): void {
  const words: Form[] = [];
  const waiting: [Form, number][] = [[program, 0]];
  for (const [form, depth] of waiting) {
    const levels = levelsOf(form);
    // A block must stay where it is, as its place decides whether it runs.
    const moves = depth > MAX_LEVELS && levels > 0 && form.type !== "block";
    for (const part of partsOf(form))
      waiting.push([part, (moves ? 0 : depth) + Math.min(levels, MAX_ELSE_IFS)]);
    if (!moves) continue;
    // No name in a program holds a space.
    const name: Token = { ...form.at, text: `PART ${words.length + 1}` };
    words.push({ type: "to", at: form.at, range: form.range, name, params: [], body: { ...form } });
    Object.assign(form, { type: "variable", at: name });
  }
  program.forms = words.concat(program.forms);
}
