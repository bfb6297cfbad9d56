import { descend, type Recursion } from "../../recursion.js";
import type { Form } from "./syntax.js";

const BRACKETS = { list: "[]", block: "{}", tuple: "()" };

/** What PRINTCODE shows of a form. */
export function* outline(form: Form): Recursion<string> {
  switch (form.type) {
    case "constant":
      return typeof form.value === "string" ? `"${form.value}"` : String(form.value);
    case "variable":
      return "";
    case "list":
    case "block":
    case "tuple": {
      const parts: string[] = [];
      for (const part of form.forms) parts.push(yield* descend(outline(part)));
      const [open, close] = BRACKETS[form.type];
      return `${open} ${parts.join(" ")} ${close}`;
    }
    case "chain": {
      let text = yield* descend(outline(form.first));
      for (const { operator, operand } of form.steps) {
        text = operator === "." ? "." : `${text} ${operator} ${yield* descend(outline(operand))}`;
      }
      return text;
    }
    case "if":
      return form.otherwise || form.branches.length > 1 ? "ELSE" : "IF";
    default:
      return form.at.text;
  }
}
