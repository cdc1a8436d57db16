import { defineConfig } from "vitest/config";
import usual from "../../vitest.config.ts";

export default defineConfig({
  ...usual,
  test: { ...usual.test, include: ["test/contract/{freeze,schema.test}.ts"], update: true, testTimeout: 300_000 },
});
