import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, scratchFolder } from "@tickwell/testing";
import { expect, test } from "vitest";

test.each([
  ["services/lpo", "@tickwell/feeds", true],
  ["services/lpo", "@tickwell/core/keys", true],
  ["services/lpo", "@tickwell/console", false],
  ["services/lpo", "../../console/src/index.ts", false],
  ["services/console", "@tickwell/simulator", false],
  ["lambdas/queued-writer", "@tickwell/lrs", false],
  ["lambdas/receipt", "@tickwell/billing/events", true],
  ["packages/billing", "@tickwell/console", false],
  ["packages/feeds", "@tickwell/lpo", false],
  ["packages/feeds", "@tickwell/cli/local", false],
  ["packages/core", "@tickwell/feeds", false],
  ["packages/core", "../../feeds/src/index.ts", false],
  ["packages/cli", "@tickwell/lpo", true],
])("the linter's verdict on %s importing %s is %s", (from, specifier, allowed) => {
  const cwd = scratchFolder();
  const file = join(cwd, from, "src/example.ts");
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `export * from "${specifier}";\n`);
  copyFileSync(join(ROOT, "biome.json"), join(cwd, "biome.json"));
  const args = ["lint", "--vcs-enabled=false", "--only=style/noRestrictedImports"];
  const { status, stderr } = spawnSync(join(ROOT, "node_modules/.bin/biome"), args, { cwd, encoding: "utf8" });
  expect([status === 0, stderr.includes("noRestrictedImports")]).toEqual([allowed, !allowed]);
});
