/** Words a message around the source text of the failing token and of its operands. */
export type Wording = (token: string, operands: string[]) => string;

/** A run-time error of the program. Its place comes from the JavaScript stack: see report.ts. */
export class Fault extends Error {
  declare wording: Wording;
  /** The operand to underline, if not the failing token itself. */
  declare operand: number | undefined;
}

export function fail(wording: string | Wording, operand?: number): never {
  const fault = new Fault();
  fault.wording = typeof wording === "string" ? () => wording : wording;
  fault.operand = operand;
  throw fault;
}

/** The system's own words, without Node's code and call: "no space left on device". */
export function systemReason(error: unknown): string {
  const { message } = error as Error;
  // Deno words it as "No space left on device (os error 28)".
  return /^(.*) \(os error/.exec(message)?.[1].toLowerCase() ?? message.replace(/^E[A-Z]+: ([^,]*).*/s, "$1");
}
