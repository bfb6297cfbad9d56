// fyt: tokens, a syntax tree, a plan for its dynamic scope, and then JavaScript.
import type { Language } from "../language.js";
import { generate } from "./generate/generate.js";
import { makePlan } from "./lower/plan.js";
import { parse } from "./parse/parse.js";

/** Enough for 20,000 nested calls of blocks with large frames, and for about a million of small ones. */
const STACK_MB = 128;
/** In tokens. A program this long may fill Node's own stack without recursing. */
const LONG_PROGRAM = 20_000;

export const fyt: Language = {
  name: "fyt",
  title: "fyt",
  extension: ".fyt",
  read(source, diagnostics, options) {
    const program = parse(source, diagnostics, options);
    return () => {
      const plan = makePlan(program, options.optimize ?? true);
      const isDeep = program.size > LONG_PROGRAM || plan.mayNestDeeply();
      const readsInput = plan.program.scopes.some(({ reads }) => reads.some(({ name }) => name === "get"));
      const starter = readsInput ? "startDeep" : "startRestartable";
      return { ...generate(plan), blocks: program.blocks, ...(isDeep && { stackMb: STACK_MB, starter }) };
    };
  },
};
