import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: "100%",
    // The compiler keeps no state between calls, and loading it anew for each file takes a minute in all.
    isolate: false,
    // Most tests start real processes, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
