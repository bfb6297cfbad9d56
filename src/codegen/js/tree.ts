// What cy2js adds to ESTree nodes. The printer reads it to write the source map and the table of sites.
import type * as js from "estree";
import type { Range } from "../../source/file.js";
import type { Name } from "./names.js";

export interface Origin {
  /** The token that the node comes from. */
  at: Range;
  /** On an identifier or a function: its name in the source. */
  name?: string;
  /** On a call that can fail: the operands that the error may quote or underline. */
  operands?: Range[];
  /** On a call that is plumbing, which an error report leaves out of the chain of calls. */
  hidden?: boolean;
}

declare module "estree" {
  interface Identifier {
    /** What it refers to. Until `spell` has run, `name` is only a wish, which others may share. */
    variable?: Name;
  }

  interface BaseNode {
    origin?: Origin;
    /** On a statement: the first token of the source's statement that starts with it. */
    starts?: Range;
    /** Tokens and statements that have no code of their own. A breakpoint on one of them stops here. */
    alsoFrom?: Range[];
    /** On a function's body: what its closing brace stands for, the source's own bracket last. */
    ends?: Range[];
    /** On a statement: the text of the comments above it. */
    remarks?: string[];
    /** On a statement: the text of the comments after it. */
    closingRemarks?: string[];
  }
}

export function eachChild(node: js.Node, visit: (child: js.Node) => void): void {
  for (const value of Object.values(node)) {
    if (typeof value !== "object" || value === null) continue;
    if (!Array.isArray(value)) {
      if (value.type) visit(value);
    } else for (const item of value) if (item?.type) visit(item);
  }
}
