// Runs what `compileEmbedded` made. A bundle of this holds nothing of the compiler.
export { MemoryHost } from "../embed/memory-host.js";
export { execute } from "../embed/run.js";
