import { type Database, openDatabase, pendingMigrations, sql } from "@tickwell/core/db";
import { messageOf, OperatorError } from "@tickwell/core/errors";

/** Opens a database that is known to answer, or says why it does not. */
export async function connect(url: string, poolSize: number): Promise<Database> {
  const db = openDatabase(url, poolSize);
  try {
    await sql`SELECT 1`.execute(db);
    return db;
  } catch (error) {
    await db.destroy();
    throw new OperatorError(`Cannot use Postgres at ${new URL(url).host}: ${messageOf(error)}.`);
  }
}

/** As `connect`, for a database whose schema must be current. */
export async function connectMigrated(url: string, poolSize: number): Promise<Database> {
  const db = await connect(url, poolSize);
  const pending = await pendingMigrations(db);
  if (pending.length === 0) return db;
  await db.destroy();
  throw new OperatorError(`The database lacks migration ${pending[0]}: run "tickwell migrate" first.`);
}
