import { defineConfig } from "vitest/config";
import usual from "../../vitest.config.ts";

export default defineConfig({
  ...usual,
  test: { ...usual.test, include: ["test/install/*.test.ts"], exclude: [], testTimeout: 600_000, maxWorkers: 1 },
});
