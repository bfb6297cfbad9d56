// Estimates the stack that one call of a generated function takes in V8, where each value has 8 bytes.
import type * as js from "estree";
import { eachChild } from "../js/tree.js";

/** The return address, the function, its context, its place in the bytecode and the like. */
const FIXED_SLOTS = 12;
/** The iterator, its methods, and what is needed to close it. */
const FOR_OF_SLOTS = 10;

export function frameBytes(params: js.Node[], body: js.Node): number {
  let variables = params.length;
  /** The most values that are held at once while `node` is evaluated. */
  const temporaries = (node: js.Node): number => {
    if (node.type === "VariableDeclarator" || node.type === "FunctionDeclaration") variables++;
    if (/Function/.test(node.type)) return 0;
    let inner = 0;
    eachChild(node, (child) => {
      inner = Math.max(inner, temporaries(child));
    });
    if (node.type === "CallExpression") return inner + node.arguments.length + 2;
    return inner + (node.type === "ForOfStatement" ? FOR_OF_SLOTS : /Expression$/.test(node.type) ? 1 : 0);
  };
  const held = temporaries(body);
  return 8 * (FIXED_SLOTS + variables + held);
}
