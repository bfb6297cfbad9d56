import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Not *.test.ts, which `npm test` would pick up.
    include: ["test/editors/*.editor.ts"],
    // One VS Code serves every file.
    maxWorkers: 1,
    isolate: false,
    // Tests wait for what they expect, never for a time, so long limits cost nothing on an idle machine.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // A window that is still laying itself out can lose a key.
    retry: 2,
    expect: { poll: { timeout: 90_000, interval: 100 } },
  },
});
