import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { type Clock, systemClock } from "../../packages/core/src/clock/index.ts";
import { ChangeFeed, type Database, openDatabase, sql } from "../../packages/core/src/db/index.ts";
import { createLogger } from "../../packages/core/src/telemetry/index.ts";
import { Valkey } from "../../packages/core/src/valkey/index.ts";

// Whatever these make is removed when the test that asked for it ends.

export const silentLog = createLogger("silent");
export const valkeyUrl = inject("valkeyUrl");
export const referenceData = process.env.TICKWELL_REFERENCE_DATA;

export function uniqueName(): string {
  return `t${randomBytes(6).toString("hex")}`;
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tickwell-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 20 }));
  return folder;
}

export async function testDatabase(
  template: "migrated" | "template0" = "migrated",
): Promise<{ url: string; db: Database }> {
  const name = uniqueName();
  const server = openDatabase(inject("postgresUrl"), 1);
  await sql`CREATE DATABASE ${sql.id(name)} TEMPLATE ${sql.id(template)} STRATEGY file_copy`.execute(server);
  const url = new URL(`/${name}`, inject("postgresUrl")).href;
  const db = openDatabase(url, 4);
  onTestFinished(async () => {
    await db.destroy();
    await sql`DROP DATABASE ${sql.id(name)} WITH (FORCE)`.execute(server);
    await server.destroy();
  });
  return { url, db };
}

export async function testChanges(url: string, clock: Clock = systemClock): Promise<ChangeFeed> {
  const changes = await ChangeFeed.open(url, clock, silentLog);
  onTestFinished(() => changes.close());
  return changes;
}

/** Clients with the same `prefix` see the same keys. */
export async function testValkey(url: string | undefined, prefix = uniqueName()): Promise<Valkey> {
  const settings = { VALKEY_URL: url, VALKEY_PREFIX: prefix, VALKEY_TIMEOUT_MS: 5000 };
  const valkey = await Valkey.open(settings, systemClock, silentLog);
  onTestFinished(() => valkey.close());
  return valkey;
}
