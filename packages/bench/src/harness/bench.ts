import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { findValkey, type LocalServer, startPostgres, startValkey } from "@tickwell/cli/local";
import { type Database, type ExchangeFeedRow, migrate, openDatabase, sql } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import type { Options } from "../options.ts";
import { type Cores, claimCores, tempOnDisk } from "./linux.ts";
import { Run } from "./run.ts";
import { createKey } from "./tickwell.ts";

/** What every scenario is given. */
export interface Bench {
  options: Options;
  run: Run;
  cores: Cores;
  /** Scratch space on disk, removed at the end. */
  folder: string;
  db: Database;
  stores: { DATABASE_URL: string; VALKEY_URL: string; VALKEY_PREFIX?: string };
  /** As seeded, with the exchanges' real addresses. */
  feedRows: ExchangeFeedRow[];
  apiKey: string;
}

export async function openBench(options: Options): Promise<Bench & AsyncDisposable> {
  const valkey = findValkey();
  if (!valkey) throw new OperatorError("The benchmarks need valkey-server or redis-server on PATH.");
  const cores = claimCores();
  const run = new Run();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => run.fail("Interrupted."));
  // Neither a closed pipe nor a fault in a callback may skip the clean-up.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", run.fail);
  process.on("uncaughtException", (error) => run.fail(error.stack));

  await using parts = new AsyncDisposableStack();
  const folder = mkdtempSync(join(tempOnDisk(), "tickwell-bench-"));
  parts.defer(() => rmSync(folder, { recursive: true, force: true }));
  const own = ({ url, daemon }: LocalServer): string => {
    parts.use(daemon);
    return url;
  };

  console.error(`Starting Postgres and ${valkey}. Servers get core ${cores.server}, all else core ${cores.load}.`);
  const local = { folder, password: randomUUID(), onCrash: run.fail };
  const stores = { DATABASE_URL: own(await startPostgres(local)), VALKEY_URL: own(await startValkey(valkey, local)) };
  const bench = await furnish({ options, run, cores, folder, stores }, parts);

  const open = parts.move();
  return { ...bench, [Symbol.asyncDispose]: () => open.disposeAsync() };
}

/** The same bench on a new database, and with its own names in Valkey, for a scenario whose rows would get in the others' way. */
export async function withOwnDatabase(bench: Bench, name: string, parts: AsyncDisposableStack): Promise<Bench> {
  await sql`CREATE DATABASE ${sql.id(name)}`.execute(bench.db);
  const DATABASE_URL = new URL(`/${name}`, bench.stores.DATABASE_URL).href;
  return furnish({ ...bench, stores: { ...bench.stores, DATABASE_URL, VALKEY_PREFIX: `${name}:` } }, parts);
}

async function furnish(bare: Omit<Bench, "db" | "feedRows" | "apiKey">, parts: AsyncDisposableStack): Promise<Bench> {
  const { run, folder, stores } = bare;
  await migrate(stores.DATABASE_URL);
  const db = parts.use(openDatabase(stores.DATABASE_URL, 1));
  const feedRows = await db.selectFrom("exchange_feeds").selectAll().execute();
  return { ...bare, db, feedRows, apiKey: await run.expect("a key", createKey(folder, stores)) };
}
