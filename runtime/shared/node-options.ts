// What Node was started with.

/** The options that Node was started with, in one string. */
export function nodeOptions(): string {
  return [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
}

export function hasDebugger(): boolean {
  // Loading the inspector takes milliseconds, so it is asked only if an option or a preload may have opened it.
  const mayBeOpen = /-(inspect|r|import)/.test(nodeOptions()) && process.features.inspector;
  return Boolean(mayBeOpen && process.getBuiltinModule("inspector").url());
}
