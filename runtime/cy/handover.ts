// What happens in a module as control passes between CY and JavaScript, by a call, a return or an error.
import { Fault, type Wording } from "../shared/fault.js";
import { engineMessage, messageOf, OVERFLOW_MESSAGE } from "../shared/message.js";
import { flushAll } from "../shared/output.js";
import { framesOf } from "../shared/stack.js";
import { fallback, type ProgramInfo, placesOf } from "../shared/trace.js";
import { visible } from "../shared/unseen.js";
import { complaintAbout } from "./checks.js";
import { divisionByZero } from "./numbers.js";
import { isList, type List, type Value } from "./values.js";

/** Sets some state aside for a call from either side, and gives the function that brings it back. */
type Keeper = () => () => void;

/**
 * Wraps a function that passes control to the other side. Most modules have no state to keep meanwhile.
 * `translate` is for an error of the keepers themselves, as when the output cannot be written.
 */
export let handingOver: <Given, Result>(
  call: (given: Given) => Result,
  translate?: typeof toException,
) => typeof call = (call) => call;

export function keepAcrossCalls(...keepers: Keeper[]): void {
  handingOver = (call, translate) => {
    const attempt = <Result>(step: () => Result): Result => {
      try {
        return step();
      } catch (error) {
        throw translate ? translate(error as Error) : error;
      }
    };
    return (given) => {
      const restorers = keepers.map(attempt).reverse();
      try {
        return call(given);
      } finally {
        restorers.forEach(attempt);
      }
    };
  };
}

export function keepOutput(): () => void {
  flushAll();
  return flushAll;
}

interface Placed {
  message: string;
  file: string;
  line: number;
  column: number;
}

let placeOfError: ((error: Error) => Placed | undefined) | undefined;

/** The wordings that quote the source: see module-wordings.ts. */
export let quotingComplaint: typeof complaintAbout | undefined;
export let quotingDivision: Wording | undefined;

export function placeErrors(program: ProgramInfo): void {
  expectEngineErrors();
  quotingComplaint = complaintAbout;
  quotingDivision = divisionByZero;
  placeOfError = (error) => {
    const frames = framesOf(error);
    const places = placesOf(frames, program);
    // The caller's limit on frames is low, so they may all be the interpreter's, which knows its place.
    const place = places?.[0] ?? (places && frames[0] && fallback.places?.().at(-1));
    if (!place) return undefined;
    const [file, text] = program.files[place.file];
    const lines = text.slice(0, (place.operands[(error as Fault).operand ?? -1] ?? place).start).split("\n");
    const message = visible(messageOf(error, program, place));
    return { message, file, line: lines.length, column: lines[lines.length - 1].length + 1 };
  };
}

/** Undefined where the stack is the only one of the engine's limits that a module can meet. */
let wordEngineError: typeof engineMessage | undefined;

export function expectEngineErrors(): void {
  wordEngineError = engineMessage;
}

/** What JavaScript gets for something that was thrown in CY. What a callback has thrown comes in a list. */
export function toException(error: Error): unknown {
  if (isList(error as unknown as Value)) return (error as unknown as List)[0];
  const exception: Error = Object.assign(
    new Error(error instanceof Fault ? error.message : (wordEngineError?.(error) ?? OVERFLOW_MESSAGE)),
    // In Safari and Bun, every error has a line and a column of its own.
    { name: "CyError", line: undefined, column: undefined },
    placeOfError?.(error),
  );
  exception.stack = error.stack?.replace(`${error}`, () => `${exception}`);
  return exception;
}
