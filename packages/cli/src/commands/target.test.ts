import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openDatabase, sql } from "@tickwell/core/db";
import { scratchFolder, testSecretsManager } from "@tickwell/testing";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { target } from "./target.ts";

function standBeside(variables) {
  const folder = scratchFolder();
  const lines = Object.entries(variables).map(([name, value]) => `${name}=${value}\n`);
  writeFileSync(join(folder, ".env"), lines.join(""));
  for (const name of ["DATABASE_URL", ...Object.keys(variables)]) vi.stubEnv(name, undefined);
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder);
  onTestFinished(() => cwd.mockRestore());
}

test("a command finds its database in SECRETS_ID, as serve does", async () => {
  const DATABASE_URL = "postgres://127.0.0.1/tickwell";
  standBeside((await testSecretsManager(JSON.stringify({ DATABASE_URL }))).environment);
  expect(await target("DATABASE_URL", undefined)).toBe(DATABASE_URL);
});

test("a PGPASSWORD in .env reaches the driver", async () => {
  const url = new URL(inject("postgresUrl"));
  const PGPASSWORD = url.password;
  url.password = "";
  standBeside({ DATABASE_URL: url, PGPASSWORD });
  await using db = openDatabase(await target("DATABASE_URL", undefined), 1);
  expect((await sql`SELECT 1 AS one`.execute(db)).rows).toEqual([{ one: 1 }]);
});
