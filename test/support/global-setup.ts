import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { findValkey, startPostgres, startValkey } from "../../packages/cli/src/local/index.ts";
import { migrate, openDatabase, sql } from "../../packages/core/src/db/index.ts";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
    valkeyUrl: string | undefined;
  }
}

/** One Postgres and one Valkey for the whole run. Each test gets its own database and key prefix in them. */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const folder = mkdtempSync(join(tmpdir(), "tickwell-test-"));
  const options = { folder, password: crypto.randomUUID() };
  const postgres = await startPostgres(options);
  const program = findValkey();
  const valkey = program === undefined ? undefined : await startValkey(program, options);

  const db = openDatabase(postgres.url, 1);
  await sql`ALTER SYSTEM SET fsync = off`.execute(db);
  await sql`SELECT pg_reload_conf()`.execute(db);
  await sql`CREATE DATABASE migrated`.execute(db);
  await db.destroy();
  await migrate(new URL("/migrated", postgres.url).href);

  project.provide("postgresUrl", postgres.url);
  project.provide("valkeyUrl", valkey?.url);
  return async () => {
    await Promise.all([postgres.daemon.stop(), valkey?.daemon.stop()]);
    rmSync(folder, { recursive: true, force: true });
  };
}
