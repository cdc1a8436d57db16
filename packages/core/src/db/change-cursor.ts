import { type RawBuilder, sql } from "kysely";
import type { Database } from "./database.ts";

const PAGE_SIZE = 2000;

/** Reads the rows that match `where`, in order of id. */
type ReadPage<Row> = (where: RawBuilder<boolean>, limit: number) => Promise<Row[]>;

/** Remembers how far a table has been read. The table has a uuid `id`, and stamps each row with `changed_in`. */
export class ChangeCursor {
  readonly #db: Database;
  readonly #alias: string;
  /** Every transaction before this one has been read. */
  #readUpTo: bigint | undefined;
  /** Which database that was in, and which run of its server. */
  #origin: string | undefined;

  /** `alias` is what the queries call the table. */
  constructor(db: Database, alias: string) {
    this.#db = db;
    this.#alias = alias;
  }

  /** Every row at first, and then those that have changed since. A row can come twice. */
  async *pages<Row extends { id: string }>(read: ReadPage<Row>): AsyncGenerator<Row[]> {
    const { oldestOpen, next, origin } = await this.#db
      .selectNoFrom([
        sql<string>`pg_snapshot_xmin(pg_current_snapshot())::text`.as("oldestOpen"),
        sql<string>`pg_snapshot_xmax(pg_current_snapshot())::text`.as("next"),
        sql<string>`(
          SELECT oid || ' ' || extract(epoch FROM pg_postmaster_start_time())
          FROM pg_database WHERE datname = current_database()
        )`.as("origin"),
      ])
      .executeTakeFirstOrThrow();

    const [id, changedIn] = [sql.ref(`${this.#alias}.id`), sql.ref(`${this.#alias}.changed_in`)];
    // A restore or a failover brings back rows with old ids, whatever the next id is. Then everything is read again.
    const isNew =
      this.#origin === origin
        ? sql<boolean>`${changedIn} >= ${String(this.#readUpTo)} AND ${changedIn} < ${next}`
        : sql<boolean>`true`;

    let where: RawBuilder<boolean> | undefined = isNew;
    while (where) {
      const page: Row[] = await read(where, PAGE_SIZE);
      yield page;
      const last = page[PAGE_SIZE - 1];
      where = last && sql<boolean>`${isNew} AND ${id} > ${last.id}`;
    }
    this.#readUpTo = BigInt(oldestOpen);
    this.#origin = origin;
  }
}
