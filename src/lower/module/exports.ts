// What a module exports, as its top level's statements say.
import { pathSteps } from "../../../runtime/cy/words.js";
import { type Expression, isCommand, type Unit } from "../../parse/ast.js";
import type { Token } from "../../parse/tokens.js";
import { literalKey } from "../build/expression.js";

export interface Exports {
  /** Each name, in bytes, with the token that a comment on it would stand above. */
  names: Map<string, Token>;
  /** They are the keys of the map that the top level returns, and not its names. */
  areReturned: boolean;
  /** The statement that last sets each name of the top level. */
  definitions: Map<string, Token>;
}

function definedName(statement: Expression): string | undefined {
  const target = isCommand(statement, "declare") ? statement.operands[0] : undefined;
  if (target?.type !== "name" || target.token.text[0] === "_") return undefined;
  const steps = pathSteps(target.token.text);
  return steps.length === 1 ? steps[0].key : undefined;
}

function returnedKeys(
  statement: Expression,
  definitions: Map<string, Token>,
): Map<string, Token> | undefined {
  const map = isCommand(statement, "return", "returnValue", "returnTrue") ? statement.operands[0] : undefined;
  if (!map || !isCommand(map, "map", "emptyMap")) return undefined;
  const names = new Map<string, Token>();
  for (let at = 0; at < map.operands.length; at += 2) {
    const [key, value] = map.operands.slice(at, at + 2);
    const name = literalKey(key);
    if (name === undefined) return undefined;
    const isUnexplained = key.token.comments.length === 0 && value?.type === "path";
    names.set(name, (isUnexplained && definitions.get(value.token.text)) || key.token);
  }
  return names;
}

export function exportsOf(statements: Unit[]): Exports {
  const definitions = new Map<string, Token>();
  for (const { parts, first } of statements) {
    const name = definedName(parts[0]);
    if (name !== undefined) definitions.set(name, first);
  }
  const last = statements.at(-1)?.parts[0];
  const returned = last && returnedKeys(last, definitions);
  return { names: returned ?? definitions, areReturned: returned !== undefined, definitions };
}
