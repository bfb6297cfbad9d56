import { outputOnce } from "../shared/restart.js";
import { toText, type Value } from "./values.js";

export function echo<T extends Value>(value: T): T {
  outputOnce(toText(value));
  return value;
}
