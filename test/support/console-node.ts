import { onTestFinished } from "vitest";
import { startNode } from "../../packages/cli/src/node/node.ts";
import { type Clock, systemClock } from "../../packages/core/src/clock/index.ts";
import { type Environment, readSettings } from "../../packages/core/src/config/index.ts";
import { type HttpResult, http } from "./clients.ts";
import { ADMIN_KEY } from "./node.ts";
import { silentLog, testDatabase } from "./stores.ts";

export type Admin = (method: string, path: string, json?: unknown) => Promise<HttpResult>;

export function adminAt(url: string): Admin {
  return (method, path, json) => http(`${url}/admin${path}`, { method, json, headers: { "X-Admin-Key": ADMIN_KEY } });
}

/** A node that runs only the console: no feeds, reports or jobs. Without DATABASE_URL, it gets a new database. */
export async function consoleNode(environment: Environment = {}, clock: Clock = systemClock) {
  const databaseUrl = environment.DATABASE_URL ?? (await testDatabase()).url;
  const fixed = { PORT: "0", OPS_PORT: "0", JOBS: "off", ADMIN_KEY, DATABASE_URL: databaseUrl };
  const settings = readSettings({ ...fixed, ...environment });
  const node = await startNode({ services: ["console"], settings, clock, log: silentLog.child({}) });
  onTestFinished(async () => await node[Symbol.asyncDispose]());
  const { db, url } = node;
  const audited = () => db.selectFrom("audit_log").selectAll().orderBy("id").execute();
  return { db, url, databaseUrl, admin: adminAt(url), audited };
}
