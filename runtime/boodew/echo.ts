import { output } from "../shared/output.js";
import { toText, type Value } from "./values.js";

export function echo<T extends Value>(value: T): T {
  output(toText(value));
  return value;
}
