import type { FormOf } from "../parse/syntax.js";
import { inferFacts } from "./facts.js";
import type { Code, Name, Program } from "./ir.js";
import { RoutineBuilder } from "./routine.js";
import type { Survey } from "./survey.js";

function buildRoutines(code: Code, survey: Survey, moment: number): void {
  const builder = (): RoutineBuilder => new RoutineBuilder(survey, moment);
  const callScopeIsEmpty =
    code.params.length + survey.argumentLists.length === 0 && code.body.type === "block";
  if (!code.runsInPlace || !callScopeIsEmpty) code.routines.push(builder().called(code, code.runsInPlace));
  if (code.runsInPlace) code.routines.push(builder().inPlace(code));
}

/**
 * Resolves every name. Code is lowered at the first moment at which the top level may lead to it, so
 * that it can rely on the words and variables that exist by then.
 */
export function lower(tree: FormOf<"block">, survey: Survey): Program {
  const main = new RoutineBuilder(survey, 0).main(tree);
  const reached = new Set<Name>();
  const codes = new Set<Code>();

  function reach(first: Code[], moment: number): void {
    const waiting = [first];
    for (const group of waiting) {
      for (const code of group) {
        if (codes.has(code)) continue;
        codes.add(code);
        buildRoutines(code, survey, moment);
        for (const { callees } of code.routines)
          for (const name of callees.keys()) waiting.push(codesOf(name));
      }
    }
  }

  function codesOf(name: Name): Code[] {
    if (reached.has(name)) return [];
    reached.add(name);
    return name.words.concat(name.blocks);
  }

  for (const [name, moment] of main.callees) reach(codesOf(name), moment);
  reach([...survey.codes.values()], Number.MAX_SAFE_INTEGER);

  const program = {
    names: [...survey.names.values()],
    lent: [...survey.lent],
    main,
    codes: [...codes],
    passesExits: false,
  };
  inferFacts(program, survey.argumentLists);
  return program;
}
