// Recursion on the heap. A program may nest deeper than the compiler's own stack would allow, so the
// passes over its tree are generators: `yield*` is a plain call, and `descend` one that costs no stack.

export type Recursion<Result> = Generator<Recursion<unknown>, Result, unknown>;

export function* descend<Result>(inner: Recursion<Result>): Recursion<Result> {
  return (yield inner) as Result;
}

/** Runs a recursion to its end. */
export function unwind<Result>(outermost: Recursion<Result>): Result {
  const stack: Recursion<unknown>[] = [outermost];
  let result: unknown;
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next(result);
    if (step.done) {
      stack.pop();
      result = step.value;
    } else stack.push(step.value);
  }
  return result as Result;
}
