import type { ChangeFeed, Database } from "../db/index.ts";
import type { Logger } from "../telemetry/index.ts";
import { type Declared, integer, readDeclared, type ValuesOf } from "./declare.ts";

/** What the table `application_parameters` can change while the cluster runs. */
export const PARAMETERS = {
  cache_ttl_seconds: integer({ default: 13, min: 1, max: 3600, description: "How long a trade is fresh." }),
  max_stale_seconds: integer({
    default: 300,
    min: 1,
    max: 86_400,
    description: "How long a trade is recent. A value under `cache_ttl_seconds` counts as that.",
  }),
  usage_retention_days: integer({
    default: 93,
    min: 1,
    max: 3660,
    description: "How long each request's own row is kept. Daily sums are kept for ever.",
  }),
};

export type Parameters = ValuesOf<typeof PARAMETERS>;

export async function readParameters(db: Database): Promise<Declared<typeof PARAMETERS>> {
  const rows = await db.selectFrom("application_parameters").select(["key", "value"]).execute();
  return readDeclared(PARAMETERS, Object.fromEntries(rows.map((row) => [row.key, row.value])));
}

/** Calls `apply` with the parameters, now and after every change. A bad value is logged and changes nothing. */
export function followParameters(
  { db, changes, log }: { db: Database; changes: ChangeFeed; log: Logger },
  apply: (parameters: Parameters) => void,
): Promise<void> {
  let current = readDeclared(PARAMETERS, {}).values;
  return changes.follow("parameters", async () => {
    const { values, problems } = await readParameters(db);
    for (const [name, problem] of problems) {
      log.error(`${problem}; keeping ${current[name]}`);
      values[name] = current[name];
    }
    current = values;
    apply(current);
  });
}
