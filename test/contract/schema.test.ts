import { testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import { installedPostgres } from "../../packages/cli/src/local/postgres-programs.ts";
import { dumpSchema, NO_PG_DUMP } from "./data/dump.ts";

test("schema.sql is what the migrations make; `vitest run contract/schema -u` writes it", async ({ skip }) => {
  skip(!installedPostgres(), NO_PG_DUMP);
  await expect(await dumpSchema((await testDatabase()).url)).toMatchFileSnapshot("schema.sql");
});
