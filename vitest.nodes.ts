import { defineConfig } from "vitest/config";

/** The tests on production nodes. One node runs at a time, and some tests wait for a real deadline. */
export default defineConfig({
  test: {
    include: ["packages/*/test-nodes/*.test.ts"],
    fileParallelism: false,
    restoreMocks: true,
    reporters: ["verbose"],
    testTimeout: 600_000,
    hookTimeout: 200_000,
  },
});
