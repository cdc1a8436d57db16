import { pipeline } from "node:stream/promises";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { codeOf, messageOf } from "../errors/index.ts";
import { PooledClient, READ_ONLY } from "./pooled-client.ts";
import type { Tables } from "./tables.ts";
import { addressOptions } from "./tls.ts";

export type Database = Kysely<Tables>;

const CONNECT_TIMEOUT_MS = 3000;
export const QUERY_TIMEOUT_MS = 10_000;
/** Much work recurs every 30 or 60 s. With the driver's 10 s, it would open new connections each time. */
export const PATIENT_IDLING = { idleTimeoutMillis: 90_000 };

export function connectionOptions(url: string): pg.ClientConfig {
  const types = new pg.TypeOverrides();
  // Our bigints are counts, far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return {
    ...addressOptions(url),
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    application_name: "tickwell",
    keepAlive: true,
    types,
  };
}

export type Pool = pg.Pool;

/** For work that needs the driver itself, such as COPY. A `queryTimeoutMs` of 0 is none. */
export function openPool(url: string, size: number, queryTimeoutMs: number): Pool {
  const pool = new pg.Pool({
    ...connectionOptions(url),
    ...PATIENT_IDLING,
    Client: PooledClient,
    max: size,
    query_timeout: queryTimeoutMs,
  });
  // The pool repeats an idle connection's error, and replaces the connection.
  return pool.on("error", () => {});
}

export function openDatabase(url: string, poolSize: number): Database {
  return databaseOn(openPool(url, poolSize, QUERY_TIMEOUT_MS));
}

const pools = new WeakMap<Database, Pool>();

export function databaseOn(pool: Pool): Database {
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  pools.set(db, pool);
  return db;
}

export interface CopyingTransaction {
  tx: Database;
  /** Runs a `COPY … FROM STDIN`. `tx` must not be used meanwhile. */
  copy(statement: string, chunks: Buffer[]): Promise<void>;
}

/** A transaction that can also COPY, which the query builder alone cannot. `db` must be as `databaseOn` gave it. */
export function copyingTransaction<T>(db: Database, work: (transaction: CopyingTransaction) => Promise<T>): Promise<T> {
  const pool = pools.get(db) as Pool;
  let client: pg.PoolClient;
  async function connect(): Promise<pg.PoolClient> {
    client = await pool.connect();
    return client;
  }
  const copy: CopyingTransaction["copy"] = (statement, chunks) => pipeline(chunks, client.query(copyFrom(statement)));
  const dialect = new PostgresDialect({ pool: { connect, options: pool.options, end: async () => {} } });
  return new Kysely<Tables>({ dialect }).transaction().execute((tx) => work({ tx, copy }));
}

/** Whether an error means that Postgres is out of reach or takes no writes, rather than that a query was wrong. */
export function isDatabaseDown(error: unknown): boolean {
  const code = codeOf(error);
  if (code === READ_ONLY) return true;
  if (code !== undefined) return /^(08|53|57P|ECONN|ETIMEDOUT|EPIPE|EHOST|ENET|ENOTFOUND|EAI_AGAIN)/.test(code);
  // The driver gives these no code.
  return /Connection terminated|timeout exceeded|timeout expired|read timeout|not queryable/.test(messageOf(error));
}
