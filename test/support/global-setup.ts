import { existsSync, mkdtempSync, rmSync, statfsSync } from "node:fs";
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

/** Nothing here has to outlive a crash, and no test database lives long enough to need a vacuum. */
const SWITCHED_OFF = ["fsync", "synchronous_commit", "full_page_writes", "autovacuum", "jit"];

/** Making and dropping hundreds of databases is several times quicker in memory, where there is room. */
function quickFolder(): string {
  const { bavail = 0, bsize = 0 } = existsSync("/dev/shm") ? statfsSync("/dev/shm") : {};
  return bavail * bsize > 4e9 ? "/dev/shm" : tmpdir();
}

/** One Postgres and one Valkey for the whole run. Each test gets its own database and key prefix in them. */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const folder = mkdtempSync(join(quickFolder(), "tickwell-test-"));
  // If a step fails, a server that was left running would keep the runner from ending.
  await using parts = new AsyncDisposableStack();
  parts.defer(() => rmSync(folder, { recursive: true, force: true }));
  const options = { folder, password: crypto.randomUUID() };
  const postgres = await startPostgres(options);
  parts.use(postgres.daemon);
  const program = findValkey();
  const valkey = program === undefined ? undefined : await startValkey(program, options);
  parts.use(valkey?.daemon);

  const db = openDatabase(postgres.url, 1);
  for (const setting of SWITCHED_OFF) await sql`ALTER SYSTEM SET ${sql.id(setting)} = off`.execute(db);
  // Each connection would otherwise hash the password 4,096 times.
  await sql`SET scram_iterations = 1; ALTER ROLE CURRENT_USER PASSWORD ${sql.lit(options.password)}`.execute(db);
  // The nodes of all the workers share them, and a single node's pools can take dozens.
  await sql`ALTER SYSTEM SET max_connections = 300`.execute(db);
  await sql`CREATE DATABASE migrated`.execute(db);
  await db.destroy();
  await postgres.daemon.stop();
  await postgres.daemon.start();
  await migrate(new URL("/migrated", postgres.url).href);

  project.provide("postgresUrl", postgres.url);
  project.provide("valkeyUrl", valkey?.url);
  const running = parts.move();
  return () => running.disposeAsync();
}
