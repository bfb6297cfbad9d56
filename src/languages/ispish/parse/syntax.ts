// The syntax tree. Parentheses that only group leave no node.
import type { Range } from "../../../source/file.js";
import type { Token } from "./tokenize.js";

export const STANDARD_WORDS: ReadonlySet<string> = new Set(
  "LET TO IF ELSE WHEN REPEAT RPT MAP SIZE SUM PRINT PRINTCODE REM EXIT EXITWITH".split(" "),
);

/** The names that every call binds. */
export const ARGUMENT_LISTS: readonly string[] = ["_ARGS", "_REST"];

export type Operator = "." | "*" | "/" | "+" | "-" | "<" | ">" | "<=" | ">=" | "==" | "!=";

export interface Step<Operand> {
  at: Range;
  operator: Operator;
  operand: Operand;
}

export interface Branch<Part> {
  /** The `IF` or the `WHEN`. */
  at: Range;
  test: Part;
  body: Part;
}

type Shape =
  | { type: "constant"; value: number | string }
  | { type: "variable" }
  /** `args` are the forms that the name's arity takes, and `extras` the rest of a tuple that it starts. */
  | { type: "call"; args: Form[]; extras: Form[] }
  | { type: "list" | "tuple"; forms: Form[] }
  | { type: "block"; forms: Form[] }
  /** Operators that apply from left to right. It is flat, so that a long sum is not deep. */
  | { type: "chain"; first: Form; steps: Step<Form>[] }
  | { type: "let"; name: Token; value: Form }
  | { type: "unpack"; names: Token[]; value: Form }
  | { type: "to"; name: Token; params: Token[]; body: Form }
  /** An `if` has one branch for itself and one for each `ELSE IF`. */
  | { type: "if" | "when"; branches: Branch<Form>[]; otherwise?: Form }
  | { type: "repeat"; count: Form; forms: Form[] }
  | { type: "map"; list: Form; names: Token[]; body: Form }
  | { type: "print" | "size" | "sum"; operand: Form }
  | { type: "exit"; operand?: Form }
  | { type: "printcode"; subject: Form }
  | { type: "rem" };

export interface Comments {
  remarks?: string[];
  closingRemark?: string;
}

/** `at` is the word, name or bracket that starts the form, and `range` all of it. */
export type Form = Shape & Comments & { at: Token; range: Range };

export type FormOf<Type extends Form["type"]> = Form & { type: Type };

/** The parts of a form that run in the form's own scope. */
export function operandsOf(form: Form): Form[] {
  switch (form.type) {
    case "call":
      return form.args.concat(form.extras);
    case "list":
    case "tuple":
      return form.forms;
    case "chain":
      return [form.first].concat(form.steps.map((step) => step.operand));
    case "let":
    case "unpack":
      return [form.value];
    case "if":
      return form.branches.flatMap(({ test, body }) => [test, body]).concat(form.otherwise ?? []);
    case "when":
      return form.branches.map((branch) => branch.test);
    case "repeat":
      return [form.count].concat(form.forms);
    case "map":
      return [form.list];
    case "print":
    case "size":
    case "sum":
    case "exit":
      return form.operand ? [form.operand] : [];
    default:
      return [];
  }
}

/** All the parts of a form that can ever run. */
export function partsOf(form: Form): Form[] {
  switch (form.type) {
    case "block":
      return form.forms;
    case "to":
      return [form.body];
    case "map":
      return [form.list, form.body];
    case "when":
      return operandsOf({ ...form, type: "if" });
    default:
      return operandsOf(form);
  }
}

/** `forms` and all that `children` leads to, in the order of the source. */
export function descendants(forms: Form[], children: (form: Form) => Form[]): Form[] {
  const found: Form[] = [];
  const waiting = forms.toReversed();
  for (let form = waiting.pop(); form; form = waiting.pop()) {
    found.push(form);
    for (const child of children(form).toReversed()) waiting.push(child);
  }
  return found;
}
