// Formats that are known only at run time.

import { fail } from "../shared/fault.js";
import { random } from "./numbers.js";
import { follow, reworded } from "./paths.js";
import { asText, printf } from "./printf.js";
import { Recent } from "./remembering.js";
import type { Dictionary } from "./values.js";
import { holeFault } from "./wordings.js";
import { formatParts, type Hole, type PathStep, pathSteps } from "./words.js";

interface PreparedHole extends Hole {
  steps: PathStep[];
  fault: string | undefined;
}

const preparedParts = new Recent((format): (string | PreparedHole)[] =>
  formatParts(format).map((part) =>
    typeof part === "string"
      ? part
      : { ...part, steps: pathSteps(part.symbol), fault: holeFault(part.symbol, part.closed) },
  ),
);

function fillHole(hole: PreparedHole, namespace: Dictionary): string {
  const { symbol, steps, fault } = hole;
  if (fault) fail(fault, 0);
  const value = symbol === "_?" ? random() : follow(symbol, steps, steps.length, namespace);
  try {
    return hole.printf === undefined ? `${asText(value)}` : printf(hole.printf, value);
  } catch (error) {
    throw reworded(error, [symbol]);
  }
}

export function fillFormat(format: string, namespace: Dictionary): string {
  let text = "";
  for (const part of preparedParts.get(format))
    text += typeof part === "string" ? part : fillHole(part, namespace);
  return text;
}
