// The TypeScript declarations of a module.

import { decodeKeepingStrays } from "../../../runtime/shared/bytes.js";
import {
  ANY,
  BLOCK,
  BOOLEAN,
  type Kinds,
  LIST,
  MAP,
  NONE,
  NUMBER,
  STREAM,
  STRING,
} from "../../commands/kinds.js";
import { listsOf, type MapPlace, mapsOf } from "../../lower/flow/places.js";
import { joinAll, type Ref, type Value } from "../../lower/flow/value.js";
import type { Parameter } from "../../lower/ir/types.js";
import { type AnalysedModule, type ExportedBlock, soleBlock } from "../../lower/module/index.js";
import type { Token } from "../../parse/tokens.js";
import { displayText } from "../../source/decode.js";
import { textOf } from "../../source/file.js";
import { exportedNames, isPlainName, spellKey } from "./export-names.js";

const GENERAL_TYPES = `/** What CY gives to JavaScript. */
export type CyValue = number | bigint | string | boolean | undefined | CyValue[] | CyMap | CyBlock | CyStream;
export type CyMap = { [key: string]: CyValue };
export type CyBlock = (names?: CyInputMap) => CyValue;
export type CyStream = { readonly [stream]: true };
declare const stream: unique symbol;

/** What CY takes from JavaScript. A number must be a safe integer. */
export type CyInput = number | bigint | string | Uint8Array | boolean | undefined | null | readonly CyInput[] | CyInputMap | CyCallback | CyStream;
export type CyInputMap = { readonly [key: string]: CyInput } | ReadonlyMap<string, CyInput> | Plain;
export type CyCallback = { call(names: CyMap): CyInput | void }["call"];
/** An interface has no index signature. This takes one, but no list, function, date or promise. */
type Plain = object & { [Key in typeof Symbol.iterator | typeof Symbol.hasInstance | typeof Symbol.toPrimitive | typeof Symbol.toStringTag]?: never };

export {};
`;

const INPUTS: [Kinds, string][] = [
  [NUMBER, "number | bigint"],
  [STRING, "string | Uint8Array"],
  [BOOLEAN, "boolean"],
  [LIST, "readonly CyInput[]"],
  [MAP, "CyInputMap"],
  [BLOCK, "CyCallback"],
  [STREAM, "CyStream"],
  [NONE, "undefined | null"],
];

/** Lists and maps are described this deep, and maps with up to this many keys and shapes. */
const DEEPEST = 4;
const MOST_KEYS = 24;
const MOST_SHAPES = 4;

function inputType(kinds: Kinds): string {
  return kinds === ANY ? "CyInput" : INPUTS.flatMap(([kind, type]) => (kinds & kind ? type : [])).join(" | ");
}

function mapType(map: MapPlace, around: Ref[]): string {
  const fields = [...map.fields].filter(([, { value }]) => value.kinds !== 0);
  if (map.unnamed.value.kinds !== 0 || fields.length === 0 || fields.length > MOST_KEYS) {
    const values = outputType(map.values.value, [...around, map]);
    return values === "CyValue" ? "CyMap" : `{ [key: string]: ${values} }`;
  }
  const entries = fields.map(
    ([key, { value }]) =>
      `${spellKey(decodeKeepingStrays(key))}${map.alwaysHas(key) ? "" : "?"}: ${outputType(value, [...around, map])}`,
  );
  return `{ ${entries.join("; ")} }`;
}

/** `around` are the lists and maps that the value stands in. */
function outputType(value: Value, around: Ref[] = []): string {
  const { kinds, low, high } = value;
  if ((kinds | NONE) === ANY) return kinds === ANY ? "CyValue" : "NonNullable<CyValue>";
  const [lists, maps] = [listsOf(value), mapsOf(value)];
  const isTooDeep = around.length >= DEEPEST || value.refs.some((ref) => around.includes(ref));
  const types: string[] = [];
  if (kinds & NUMBER)
    types.push(Number.isSafeInteger(low) && Number.isSafeInteger(high) ? "number" : "number | bigint");
  if (kinds & STRING) types.push("string");
  if (kinds & BOOLEAN) types.push("boolean");
  if (kinds & LIST) {
    const element = isTooDeep
      ? "CyValue"
      : outputType(joinAll(lists.map(({ elements }) => elements.value)), [...around, lists[0]]);
    types.push(/^[\w<>]+(\[\])*$/.test(element) ? `${element}[]` : `(${element})[]`);
  }
  if (kinds & MAP)
    types.push(
      ...(isTooDeep || maps.length > MOST_SHAPES ? ["CyMap"] : maps.map((map) => mapType(map, around))),
    );
  if (kinds & BLOCK) types.push("CyBlock");
  if (kinds & STREAM) types.push("CyStream");
  if (kinds & NONE) types.push("undefined");
  return [...new Set(types)].join(" | ") || "never";
}

function signature(parameters: Parameter[], isOpen: boolean, result: Value): string {
  const entries = parameters.map(
    ({ name, kinds, isOptional }) => `${spellKey(name)}${isOptional ? "?" : ""}: ${inputType(kinds)}`,
  );
  if (isOpen) entries.push("[name: string]: CyInput");
  const mark = parameters.every(({ isOptional }) => isOptional) ? "?" : "";
  return `(names${mark}: ${entries.length > 0 ? `{ ${entries.join("; ")} }` : "CyInputMap"}): ${outputType(result)}`;
}

/** A caller that replaces a block of the top level may get another result, so it has a signature of its own. */
function signatures({ parameters, isOpen, result, generalResult }: ExportedBlock): string[] {
  const usual = parameters.filter(({ source }) => source !== "top level");
  if (usual.length === parameters.length || outputType(result) === outputType(generalResult))
    return [signature(parameters, isOpen, result)];
  return [signature(usual, isOpen, result), signature(parameters, isOpen, generalResult)];
}

/** The comments right above a token, each on lines of its own, with no empty line between. */
function documentation({ comments, source, start }: Token): string {
  const texts: string[] = [];
  let next = start;
  for (const comment of comments.toReversed()) {
    const indent = source.text.slice(source.text.lastIndexOf("\n", comment.start) + 1, comment.start);
    if (
      /\n\s*\n/.test(source.text.slice(comment.end, next)) ||
      indent.trim() ||
      /^#!\//.test(textOf(comment))
    )
      break;
    texts.unshift(displayText(textOf(comment)).slice(1, -1).trim());
    next = comment.start;
  }
  const lines = texts
    .join("\n")
    .replaceAll("*/", "*\\/")
    .split(/[ \t]*\r?\n[ \t]*/);
  if (lines.length === 1) return lines[0] && `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

export function declare({ exports, values, blocks }: AnalysedModule): string {
  const declarations = Array.from(exportedNames(exports.names.keys()), ([name, exported], index) => {
    const value = values.get(name) as Value;
    const sole = value.kinds === BLOCK ? soleBlock(value) : undefined;
    const block = sole && blocks.get(sole.token);
    const [start, local] = isPlainName(exported) ? ["export", exported] : ["declare", `$${index}`];
    const comment = documentation(exports.names.get(name) as Token);
    const lines = block
      ? signatures(block).map((each) => `function ${local}${each}`)
      : [`const ${local}: ${outputType(value)}`];
    const renaming = local === exported ? "" : `export { ${local} as ${spellKey(exported)} };\n`;
    return lines.map((line) => `${comment}${start} ${line};\n`).join("") + renaming;
  });
  return [...declarations, GENERAL_TYPES].join("\n");
}
