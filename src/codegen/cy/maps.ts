// Making, reading and writing maps, in each of their forms.
import type * as js from "estree";
import type { KeyAccess, MapLiteral, Node, Operation, Table } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { operandsOf } from "./expressions.js";
import type { Helper } from "./module.js";
import { reordersOperands } from "./shape.js";
import { assignment, type Writer } from "./writer.js";

type Access = (w: Writer, ...operands: js.Expression[]) => js.Expression;

interface Form {
  make(w: Writer, entries: js.Expression[]): js.Expression;
  get: Access;
  set: Access;
  /** Without it, no key holds NOVALUE. */
  has?: Access;
  remove?: Helper;
}

/** `map.key` for a literal key, else `map[key]`. */
function property(map: js.Expression, key: js.Expression): js.MemberExpression {
  return key.type === "Literal" && typeof key.value === "string"
    ? b.member(map, key.value, key.origin)
    : b.member(map, key);
}

const PROPERTIES: Omit<Form, "make"> = {
  get: (_, map, key) => property(map, key),
  set: (_, map, key, value) => assignment(property(map, key), value),
};

const METHODS: Omit<Form, "make"> = {
  get: (_, map, key) => b.method(map, "get", [key]),
  set: (_, map, key, value) => b.method(map, "set", [key, value]),
  has: (_, map, key) => b.method(map, "has", [key]),
  remove: "removeEntry",
};

const makeBytes: Form["make"] = (w) => b.construct(w.module.linker.use("ByteTable"), []);

const FORMS: Record<Exclude<Table, "any">, Form> = {
  map: { ...METHODS, make: (_, entries) => b.construct(b.id("Map"), entries) },
  numbers: { ...METHODS, make: (w, entries) => b.construct(w.module.linker.use("NumberMap"), entries) },
  changing: {
    ...METHODS,
    make: (w) => b.construct(w.module.linker.use("ChangingMap"), []),
    has: undefined,
    remove: "vacateEntry",
  },
  array: { ...PROPERTIES, make: () => b.array([]), remove: "vacateSlot" },
  flags: {
    make: makeBytes,
    get: (w, ...all) => w.helper("flagAt", ...all),
    set: (w, ...all) => w.helper("setFlag", ...all),
  },
  bytes: {
    make: makeBytes,
    get: (w, ...all) => w.helper("byteAt", ...all),
    set: (w, ...all) => w.helper("setByte", ...all),
  },
};

function formOf({ table }: Node): Form | undefined {
  return table && table !== "any" ? FORMS[table] : undefined;
}

export function objectLiteral(w: Writer, node: MapLiteral): js.ObjectExpression {
  const { keys, keyPlaces, operands, shape } = node;
  const values = operandsOf(w, operands, reordersOperands(node) ? operands.length : undefined);
  const given = values.map((value, index) => b.property(keys[index], value));
  keyPlaces?.forEach((at, index) => void b.from(at, given[index]));
  const unset = (key: string): js.Property =>
    b.property(key, b.literal(shape?.vacant.includes(key) ? null : undefined));
  return b.object(shape?.keys.map((key) => given[keys.indexOf(key)] ?? unset(key)) ?? given);
}

export function mapLiteral(w: Writer, node: MapLiteral): js.Expression {
  const form = formOf(node);
  if (!form) return objectLiteral(w, node);
  const entries = operandsOf(w, node.operands).map((value, index) =>
    b.array([b.literal(node.keys[index]), value]),
  );
  return form.make(w, entries.length > 0 ? [b.array(entries)] : []);
}

/** The value of a plain property that `node` reads. */
export function unlessVacant({ mayBeVacant }: Node, read: js.Expression): js.Expression {
  return mayBeVacant ? b.logical("??", read, b.literal(undefined)) : read;
}

/** For a place where `null` does as well as `undefined`. */
export function orVacant(value: js.Expression): js.Expression {
  const isNormalised =
    value.type === "LogicalExpression" && value.operator === "??" && b.isUndefined(value.right);
  if (!isNormalised) return value;
  return value.origin ? b.from(value.origin.at, value.left) : value.left;
}

export function isMissing(value: js.Expression): js.Expression {
  const read = orVacant(value);
  return read === value
    ? b.binary("===", value, b.literal(undefined))
    : b.binary("==", read, b.literal(null));
}

export function hasKey(w: Writer, node: KeyAccess): js.Expression {
  const [form, operands] = [formOf(node), operandsOf(w, node.operands)];
  if (!form) return w.helper("hasKey", ...operands);
  return form.has?.(w, ...operands) ?? b.binary("!==", form.get(w, ...operands), b.literal(undefined));
}

export function store(w: Writer, node: KeyAccess): js.Expression {
  const { at, isNew, isOwnKey, culprit } = node;
  const operands = operandsOf(w, node.operands);
  const code = (formOf(node) ?? (isOwnKey ? PROPERTIES : undefined))?.set(w, ...operands);
  if (code) return code.type === "CallExpression" ? b.from(at, code) : code;
  return b.from(at, w.helper(isNew ? "putNew" : "put", ...operands), { operands: [culprit] });
}

/** A command on what is known to be a map. Undefined if its general function serves. */
export function onMaps(w: Writer, node: Operation, [map, key]: js.Expression[]): js.Expression | undefined {
  const form = formOf(node);
  switch (node.name) {
    case "step":
      if (form) return form.get(w, map, key);
      return node.isOwnKey ? unlessVacant(node, property(map, key)) : w.helper("lookup", map, key);
    case "minus":
      return w.helper(form?.remove ?? (node.isOwnKey ? "vacateKey" : "removeKey"), map, key);
    case "sizeOf":
      return form ? b.member(map, "size") : w.helper("countKeys", map);
    case "nonEmpty":
      return form && w.helper("nonEmptyTable", map);
    default:
      return undefined;
  }
}
