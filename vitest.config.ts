import { defineConfig } from "vitest/config";
import { shortRunFlags } from "./src/cli/engine.js";

/** What most changes to the compiler would break. These start few processes. */
const QUICK = ["cy/conformance-optimised", "passes/*", "differential/differential"];

/** The benchmarks, programs at the limits of size and depth, and the long properties. They take longer than all the rest. */
const HEAVY = [
  "benchmarks",
  "dependable/{any-input,limits,recursion,scale}",
  "{fyt,ispish,boodew}/{limits,properties}",
  "lsp/{half-typed,rename}",
  "modules/generated",
  "names",
];

/** These keep a part of their tests for the heavy run. */
const PARTLY_HEAVY = ["cy/conformance-{interpreted,unoptimised}", "differential/differential"];

const files = (patterns: string[]): string[] => patterns.map((pattern) => `test/${pattern}.test.ts`);

export default defineConfig(({ mode }) => ({
  test: {
    include: files(mode === "quick" ? QUICK : mode === "heavy" ? [...HEAVY, ...PARTLY_HEAVY] : ["**/*"]),
    exclude: mode === "heavy" ? [] : files(HEAVY),
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: "100%",
    execArgv: mode === "quick" ? shortRunFlags() : undefined,
    // The compiler keeps no state between calls, and loading it anew for each file takes a minute in all.
    isolate: false,
    // Most tests start real processes, and a busy machine must not fail them.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Only what runs in the test process is seen: not the command, and not the runtime inside a compiled program.
    coverage: {
      include: ["src/**/*.ts"],
      exclude: ["src/generated/**", "src/{cli,lsp,dap}/**"],
      reporter: ["text", "html"],
      reportsDirectory: "build/coverage",
      skipFull: true,
    },
  },
}));
