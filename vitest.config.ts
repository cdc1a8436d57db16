import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@tickwell/testing": fileURLToPath(new URL("test/index.ts", import.meta.url)) } },
  test: {
    include: ["{lambdas,packages,services}/*/src/**/*.test.ts", "infra/src/**/*.test.ts", "test/**/*.test.ts"],
    // Too slow for every run: `npm run test:install` has them.
    exclude: ["**/node_modules/**", "test/install/**"],
    globalSetup: "test/support/global-setup.ts",
    setupFiles: "test/support/seed.ts",
    // Most tests wait on sockets rather than compute, so two workers suit even a small machine.
    maxWorkers: 2,
    // Generous: these only catch a hang. No test measures speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
  },
});
