import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Not *.test.ts, which `npm test` would pick up.
    include: ["test/browser/*.browser.ts"],
    globalSetup: "test/browser/site.ts",
    // One browser serves every file.
    maxWorkers: 1,
    isolate: false,
    // Tests wait for what they expect, never for a time, so long limits cost nothing on an idle machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 45_000, interval: 40 } },
  },
});
