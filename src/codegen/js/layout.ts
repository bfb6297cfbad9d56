// What is printed on one line, and what is set apart.
import type * as js from "estree";
import { lineOf } from "../../source/file.js";

/** An array or an object that holds more than this, at any depth, is too wide for one line. */
const INLINE_ITEMS = 16;

/** So is a chain of conditional expressions with more tests than this. */
const INLINE_TESTS = 2;

const KEYS_PER_ROW = 5;

function partsOf(node: js.Node | null): (js.Node | null)[] {
  if (node?.type === "ArrayExpression") return node.elements;
  return node?.type === "ObjectExpression" ? node.properties : [];
}

export function isWide(container: js.ArrayExpression | js.ObjectExpression): boolean {
  const items: (js.Node | null)[] = [container];
  for (const item of items) {
    const parts = partsOf(item);
    if (items.length + parts.length > INLINE_ITEMS + 1) return true;
    items.push(...parts, ...(item?.type === "Property" ? [item.value] : []));
  }
  return false;
}

/** A long array of arrays or objects takes a line for each. */
export function hasRows(array: js.ArrayExpression): boolean {
  return array.elements.some((row) => /^(Array|Object)Expression$/.test(row?.type ?? "")) && isWide(array);
}

/** The lines of an object with many keys that have no value yet, which would be a waste of one line each. */
export function recordRows({ properties }: js.ObjectExpression): js.Node[][] | undefined {
  const isUnset = ({ value }: js.Property): boolean =>
    value.type === "Literal"
      ? value.value === null
      : value.type === "Identifier" && value.name === "undefined";
  if (properties.filter((each) => each.type === "Property" && isUnset(each)).length <= KEYS_PER_ROW)
    return undefined;
  return Array.from({ length: Math.ceil(properties.length / KEYS_PER_ROW) }, (_, row) =>
    properties.slice(row * KEYS_PER_ROW, (row + 1) * KEYS_PER_ROW),
  );
}

/** The links of a chain that takes a line for each; none for a short one. A comparison needs no parentheses. */
export function longChain(first: js.ConditionalExpression): js.ConditionalExpression[] {
  const links: js.ConditionalExpression[] = [];
  for (let link: js.Node = first; link.type === "ConditionalExpression"; link = link.alternate)
    links.push(link);
  return links.length > INLINE_TESTS && links.every(({ test }) => test.type === "BinaryExpression")
    ? links
    : [];
}

export function definesFunction(node: js.Node): boolean {
  if (node.type === "VariableDeclaration") return /Function/.test(node.declarations[0].init?.type ?? "");
  return node.type === "FunctionDeclaration";
}

/** The jump of an `if` that takes one line, as in `if (done) break;`. */
export function loneJump({ consequent, alternate, origin }: js.IfStatement): js.Statement | undefined {
  if (alternate || consequent.type !== "BlockStatement" || consequent.body.length !== 1) return undefined;
  const [only] = consequent.body;
  // A coverage tool needs the braces to tell that a line of its own never ran.
  const at = only.starts ?? only.origin?.at;
  if (at && origin && lineOf(at) > lineOf(origin.at)) return undefined;
  return /^(Break|Continue|Return)Statement$/.test(only.type) && !only.remarks && !only.closingRemarks
    ? only
    : undefined;
}
