// What happens in a module as control passes between CY and JavaScript, by a call, a return or an error.
import { Fault } from "../shared/fault.js";
import { engineMessage, messageOf } from "../shared/message.js";
import { flushAll } from "../shared/output.js";
import { framesOf } from "../shared/stack.js";
import { fallback, type ProgramInfo, placesOf } from "../shared/trace.js";
import { visible } from "../shared/unseen.js";

/** Sets some state aside for a call from either side, and gives the function that brings it back. */
type Keeper = () => () => void;

/** Undefined in a module that has no such state. */
export let handOver: Keeper | undefined;

export function keepAcrossCalls(...keepers: Keeper[]): void {
  handOver = () => {
    const restorers = keepers.map((keeper) => keeper()).reverse();
    return () => {
      for (const restore of restorers) restore();
    };
  };
}

function flushForJavaScript(): void {
  try {
    flushAll();
  } catch (error) {
    throw toException(error);
  }
}

export function keepOutput(): () => void {
  flushForJavaScript();
  return flushForJavaScript;
}

/** What is on its way out through CY's frames, and must stay as it is. */
let passingError: unknown;

export function letPass(error: unknown): unknown {
  passingError = error;
  return error;
}

interface Placed {
  message: string;
  file: string;
  line: number;
  column: number;
}

let placeOfError: ((error: Error) => Placed | undefined) | undefined;

export function placeErrors(program: ProgramInfo): void {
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

/** What JavaScript gets for something that was thrown in CY. */
export function toException(thrown: unknown): unknown {
  if (Object.is(thrown, passingError)) return thrown;
  const error = thrown as Error;
  const message = error instanceof Fault ? error.message : engineMessage(error);
  const exception = Object.assign(new Error(message), { name: "CyError" }, placeOfError?.(error));
  exception.stack = `${error.stack}`.replace(`${error}`, () => `${exception}`);
  return letPass(exception);
}
