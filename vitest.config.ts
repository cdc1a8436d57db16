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
    // Most tests wait on sockets for much of their time, so three workers suit even two cores.
    maxWorkers: 3,
    // Loading and warming the services again for each file would take as long as the tests.
    isolate: false,
    // So a test that fails halfway must leave nothing behind for the next file.
    restoreMocks: true,
    unstubEnvs: true,
    // For the commands that tests start.
    env: { NODE_COMPILE_CACHE: fileURLToPath(new URL("node_modules/.cache/compiled", import.meta.url)) },
    // Generous: these only catch a hang. No test measures speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 50 } },
  },
});
