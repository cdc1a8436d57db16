import { readdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { sql } from "kysely";
import pg from "pg";
import { codeOf } from "../errors/index.ts";
import { connectionOptions, type Database } from "./database.ts";

// A bundle sits as deep in the workspace as this file does.
const DIRECTORY = resolve(import.meta.dirname, "../../../../migrations");
const TABLE = "schema_migrations";
const UNDEFINED_TABLE = "42P01";

/** Applies the pending migrations in one transaction, under a lock, and returns their names. */
export async function migrate(url: string): Promise<string[]> {
  // Loaded here so that a serving process never carries it.
  const { runner } = await import("node-pg-migrate");
  // A lost connection fails its query. On one that the runner opened, the unheard error event would end the process.
  const client = new pg.Client(connectionOptions(url)).on("error", () => {});
  try {
    await client.connect();
    const applied = await runner({
      dbClient: client,
      dir: DIRECTORY,
      migrationsTable: TABLE,
      direction: "up",
      singleTransaction: true,
      advisoryLockMode: "wait",
      log: () => {},
    });
    return applied.map((migration) => migration.name);
  } finally {
    await client.end();
  }
}

export async function pendingMigrations(db: Database): Promise<string[]> {
  const applied = new Set<string>();
  try {
    const { rows } = await sql<{ name: string }>`SELECT name FROM ${sql.table(TABLE)}`.execute(db);
    for (const { name } of rows) applied.add(name);
  } catch (error) {
    if (codeOf(error) !== UNDEFINED_TABLE) throw error;
  }
  return readdirSync(DIRECTORY)
    .filter((file) => /^\d.*\.sql$/.test(file))
    .map((file) => basename(file, ".sql"))
    .filter((name) => !applied.has(name));
}
