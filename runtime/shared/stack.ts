// Reads the JavaScript stack of an error, in any engine.

export interface StackFrame {
  name: string;
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
}

interface Traced extends Error {
  frames?: StackFrame[];
}

/** Gives the `stack` of an error whose frames have been kept. */
export type StackText = (error: Error) => string;

export function framesOf(error: Traced): StackFrame[] {
  // Reading the stack is what makes V8 prepare it.
  const text = `${error.stack}`;
  // V8 writes "at NAME (PLACE)" or "at PLACE"; Firefox and Safari write "NAME@PLACE".
  const form = /^(?: +at (?:(.*?) \((?=.*\)$))?|(.*?)@)(.*):(\d+):(\d+)\)?$/gm;
  return (
    error.frames ??
    Array.from(text.matchAll(form), ([, name, otherName, file, line, column]) => ({
      name: name ?? otherName ?? "",
      file,
      line: +line,
      column: +column,
    }))
  );
}

/**
 * Calls `action` while errors keep their frames as the engine has them, untouched by any source map.
 * Without `stackText` they keep the usual text. Under `--frozen-intrinsics` nothing can be set, so they
 * have that text, and only ten frames.
 */
export function withFrames<T>(action: () => T, stackText?: StackText): T {
  const restore = keepFrames(stackText);
  try {
    return action();
  } finally {
    restore();
  }
}

/** As `withFrames`, until the function that it gives is called. */
export function keepFrames(stackText?: StackText): () => void {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const set = (prepare: typeof prepareStackTrace, limit: number): void => {
    Reflect.set(Error, "prepareStackTrace", prepare);
    Reflect.set(Error, "stackTraceLimit", limit);
  };
  const keep = (error: Traced, sites: NodeJS.CallSite[]): unknown => {
    error.frames = sites.map((site) => ({
      name: site.getFunctionName() ?? "",
      file: site.getFileName() ?? "",
      line: site.getLineNumber() as number,
      column: site.getColumnNumber() as number,
    }));
    return (stackText as StackText)(error);
  };
  // Reading a million frames would take seconds, and a report shows a few dozen.
  set(stackText ? keep : prepareStackTrace, 50000);
  return () => set(prepareStackTrace, stackTraceLimit);
}
