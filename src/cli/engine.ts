// V8 optimises as if a process would run for long. One compilation is over before that pays, and with the
// defaults half of its CPU time goes into optimising the compiler.

const SHORT_RUN = ["--no-turbo-inlining", "--semi-space-growth-factor=16"];

/** By the major version of Node. V8 complains of a flag that it does not know, so others keep their defaults. */
const FLAGS: Record<number, string[] | undefined> = {
  20: [...SHORT_RUN, "--interrupt-budget=500000"],
  22: [...SHORT_RUN, "--invocation-count-for-turbofan=15000"],
};

export function shortRunFlags(): string[] | undefined {
  const { node, bun, deno } = process.versions;
  return bun || deno ? undefined : FLAGS[Number.parseInt(node, 10)];
}

/** A shorter source is compiled before it matters, and setting a flag takes milliseconds. */
const LONG_SOURCE = 3000;

/** The flags hold for the whole process, so this is not for one that goes on to run the program. */
export function tuneEngineFor(source: string | Uint8Array): void {
  if (source.length < LONG_SOURCE) return;
  for (const flag of shortRunFlags() ?? []) process.getBuiltinModule("v8").setFlagsFromString(flag);
}
