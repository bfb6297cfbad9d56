/**
 * Words a message around the source text of the failing token and of its operands. Where the place is not
 * known, the token is empty or operands are missing, and the message must be true without them.
 */
export type Wording = (token: string, operands: (string | undefined)[]) => string;

/** A run-time error of the program. Its place comes from the JavaScript stack: see trace.ts. */
export class Fault extends Error {
  declare wording: Wording;
  /** The operand to underline, if not the failing token itself. */
  declare operand: number | undefined;
}

export function fail(wording: string | Wording, operand?: number): never {
  const worded = typeof wording === "string" ? (): string => wording : wording;
  throw Object.assign(new Fault(worded("", [])), { wording: worded, operand });
}

/** Source text for a message, or `otherwise` if it is not known. */
export function inTicks(text: string | undefined, otherwise = "this"): string {
  return !text ? otherwise : text.includes("`") ? `'${text}'` : `\`${text}\``;
}

/** The system's own words, without Node's code and call: "no space left on device". */
export function systemReason(error: unknown): string {
  const { message } = error as Error;
  // Deno words it as "No space left on device (os error 28)".
  return /^(.*) \(os error/.exec(message)?.[1].toLowerCase() ?? message.replace(/^E[A-Z]+: ([^,]*).*/s, "$1");
}
