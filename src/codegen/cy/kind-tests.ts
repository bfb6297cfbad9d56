import type * as js from "estree";
import { BLOCK, BOOLEAN, type Kinds, LIST, MAP, NUMBER, STREAM, STRING } from "../../commands/kinds.js";
import * as b from "../js/builders.js";
import type { Helper } from "./module.js";
import type { Writer } from "./writer.js";

const TYPE_NAMES: Partial<Record<Kinds, string>> = {
  [STRING]: "string",
  [BOOLEAN]: "boolean",
  [BLOCK]: "function",
};
const PREDICATES: Partial<Record<Kinds, Helper>> = { [NUMBER]: "isNumber", [LIST]: "isList", [MAP]: "isMap" };

/** `kind` is just one. */
export function isOfKind(w: Writer, kind: Kinds, value: js.Expression): js.Expression {
  const [type, predicate] = [TYPE_NAMES[kind], PREDICATES[kind]];
  if (type) return b.binary("===", b.unary("typeof", value), b.literal(type));
  if (predicate) return w.helper(predicate, value);
  return kind === STREAM
    ? b.binary("instanceof", value, w.module.linker.use("Stream"))
    : b.binary("===", value, b.literal(undefined));
}
