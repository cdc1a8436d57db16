import { randomBytes } from "node:crypto";
import { once } from "node:events";
import type { Duplex } from "node:stream";
import { TLSSocket } from "node:tls";
import { isLoopback } from "@tickwell/core/aws";
import { sleep } from "@tickwell/core/clock";
import { APPLICATION_SET, type ParameterSet, REPORT_SET, readDeclared, storedParameters } from "@tickwell/core/config";
import { type Database, databaseOn, openPool, type Pool, type PoolClient, pendingMigrations } from "@tickwell/core/db";
import { codeOf, messageOf } from "@tickwell/core/errors";
import { POSTGRES_MAJOR } from "../local/postgres-programs.ts";
import { type Check, type Context, count, type Finding, fail, ok, skip, warn } from "./check.ts";

const NOTIFY_WAIT_MS = 2000;
/** A trade is fresh for 13 s by default, counted on the node's clock. */
const CLOCK_MS = { warn: 1000, fail: 5000 };
const REACH =
  "Check that Postgres is running, that DATABASE_URL has its host and port, and that no firewall is between.";

export const database: Check = {
  needs: ["DATABASE_URL", "SECRETS_ID"],
  otherwise: REACH,
  async *run(context) {
    const url = context.settings.DATABASE_URL;
    if (url === undefined) return yield fail("There is none to check.", 'Set DATABASE_URL, or run "tickwell start".');
    const { host, hostname } = new URL(url);

    using parts = new DisposableStack();
    const pool = parts.adopt(openPool(url, 2, 0), (open) => void open.end());
    let client: PoolClient;
    try {
      client = parts.adopt(await pool.connect(), (open) => open.release(true));
    } catch (error) {
      return yield fail(`Cannot use Postgres at ${host}: ${context.cause(error)}.`, fixFor(error));
    }

    yield* checkServer(client, host);
    yield tlsFinding(hostname, (client as PoolClient & { connection: { stream: Duplex } }).connection.stream);
    yield await checkClock(client, context);
    yield* checkSchema(databaseOn(pool));
    yield await checkNotify(client, pool, context);
  },
};

function fixFor(error: unknown): string {
  const text = `${codeOf(error)} ${messageOf(error)}`;
  if (/does not support SSL/.test(text)) return "Switch TLS on in Postgres, or take sslmode out of DATABASE_URL.";
  if (/no encryption|SSL off/.test(text)) return "Add ?sslmode=verify-full to DATABASE_URL.";
  if (/certificate|CERT|ENOENT/.test(text)) {
    return "Use the host name in the server's certificate, and name its authority's file with sslrootcert= in DATABASE_URL.";
  }
  if (/^28|password/.test(text)) return "Correct the user and password in DATABASE_URL, or PGPASSWORD.";
  if (/^3D000/.test(text)) return "Create the database, or correct its name in DATABASE_URL.";
  if (/^53300/.test(text)) return "Raise max_connections in Postgres, or lower DATABASE_POOL_SIZE on the nodes.";
  return REACH;
}

async function* checkServer(client: PoolClient, host: string): AsyncGenerator<Finding> {
  const { rows } = await client.query(
    "SELECT current_setting('server_version') AS version, current_setting('transaction_read_only') = 'on' AS read_only",
  );
  yield versionFinding(String(rows[0].version).split(" ")[0] ?? "", host);
  if (rows[0].read_only) {
    const fix = "Point DATABASE_URL at the writer, not at a replica, and switch default_transaction_read_only off.";
    yield fail("It is read-only.", fix);
  }
}

export function versionFinding(version: string, host: string): Finding {
  if (Number.parseInt(version, 10) >= POSTGRES_MAJOR) return ok(`Postgres ${version} answers at ${host}.`);
  const message = `Postgres ${version} answers at ${host}, but Tickwell is tested on ${POSTGRES_MAJOR}.`;
  return warn(message, `Upgrade it to ${POSTGRES_MAJOR}.`);
}

export function tlsFinding(hostname: string, socket: Duplex): Finding {
  const fix = "Put sslmode=verify-full in DATABASE_URL.";
  if (socket instanceof TLSSocket) {
    return socket.authorized
      ? ok("The connection uses TLS, with a verified certificate.")
      : warn("The connection uses TLS, but the server's certificate is not verified.", fix);
  }
  // A Unix socket has no host name, or a percent-encoded path for one.
  return isLoopback(hostname) || /^(%2f|$)/i.test(hostname)
    ? ok("The connection stays on this machine, so it needs no TLS.")
    : warn(
        "The connection is not encrypted.",
        `${fix} On a network that only these services share, you may do without.`,
      );
}

async function checkClock(client: PoolClient, { clock }: Context): Promise<Finding> {
  const before = clock.now();
  const { rows } = await client.query("SELECT extract(epoch FROM clock_timestamp())::float8 * 1000 AS ms");
  const theirs = Number(rows[0].ms);
  // It read its clock at some moment of the round trip, so a slow answer is no difference.
  const aheadMs = Math.max(0, before - theirs) - Math.max(0, theirs - clock.now());
  const size = Math.abs(aheadMs);
  if (size < CLOCK_MS.warn) return ok(`Its clock and this machine's agree to within ${CLOCK_MS.warn / 1000} s.`);
  return (size < CLOCK_MS.fail ? warn : fail)(
    `This machine's clock is ${(size / 1000).toFixed(1)} s ${aheadMs > 0 ? "ahead of" : "behind"} the database's.`,
    "Run NTP on both. A price's age, and so whether it is stale, is counted on the node's clock.",
  );
}

async function* checkSchema(db: Database): AsyncGenerator<Finding> {
  const pending = await pendingMigrations(db);
  if (pending.length > 0) {
    yield fail(`It lacks ${count(pending.length, "migration")}, from ${pending[0]}.`, 'Run "tickwell migrate".');
    return yield skip("The parameters are not checked until it is migrated.");
  }
  yield ok("Every migration is applied.");

  const findings = [...(await parameterFindings(db, APPLICATION_SET)), ...(await parameterFindings(db, REPORT_SET))];
  yield* findings.length > 0 ? findings : [ok("Every parameter is valid.")];
}

async function parameterFindings(db: Database, set: ParameterSet): Promise<Finding[]> {
  const stored = await storedParameters(db, set);
  const bad = [...readDeclared(set.declarations, stored).problems].map(([name, problem]) =>
    fail(`The parameter ${problem}.`, `Correct or delete the row ${name} in ${set.table}.`),
  );
  const fix = `Correct its name from docs/configuration.md, or delete the row from ${set.table}.`;
  const unknown = Object.keys(stored).filter((name) => !Object.hasOwn(set.declarations, name));
  return [...bad, ...unknown.map((name) => warn(`Nothing reads the parameter ${JSON.stringify(name)}.`, fix))];
}

/** From a second connection, as a real change would come, and on a channel that no node hears. */
async function checkNotify(listener: PoolClient, pool: Pool, context: Context): Promise<Finding> {
  const fix =
    "Point DATABASE_URL at the writer itself, or at a pooler in session mode. Until then a change, such as a revoked " +
    "key, reaches the nodes only when they poll.";
  const channel = `tickwell_doctor_${randomBytes(8).toString("hex")}`;
  const heard = once(listener, "notification").then(
    () => true,
    () => false,
  );
  try {
    await listener.query(`LISTEN ${channel}`);
    await pool.query(`NOTIFY ${channel}`);
    const arrived = await Promise.race([heard, sleep(context.clock, NOTIFY_WAIT_MS)]);
    await listener.query(`UNLISTEN ${channel}`);
    return arrived ? ok("LISTEN and NOTIFY work.") : fail("A NOTIFY did not reach its listener.", fix);
  } catch (error) {
    return fail(`LISTEN and NOTIFY do not work: ${context.cause(error)}.`, fix);
  }
}
