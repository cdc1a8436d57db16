import type { Database, ExchangeFeedRow } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";

/** Where a database's market data comes from. It is stored there, so that every node on it agrees. */
export interface Origin {
  mode: "live" | "sim" | "replay";
  simulator_url: string | null;
  replayed_exchanges: string[];
}

export const LIVE: Origin = { mode: "live", simulator_url: null, replayed_exchanges: [] };

/** A database that nothing has claimed yet becomes a live one. */
export async function readOrigin(db: Database): Promise<Origin> {
  const read = db.selectFrom("market_origin").select(["mode", "simulator_url", "replayed_exchanges"]);
  const origin = await read.executeTakeFirst();
  if (origin) return origin;
  await db
    .insertInto("market_origin")
    .values(LIVE)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return read.executeTakeFirstOrThrow();
}

export async function claimOrigin(db: Database, origin: Origin): Promise<void> {
  const isLive = origin.mode === "live";
  const claimed = await db
    .insertInto("market_origin")
    .values(origin)
    .onConflict((conflict) =>
      conflict
        .column("only_row")
        .doUpdateSet(origin)
        .where("market_origin.mode", isLive ? "=" : "!=", "live"),
    )
    .returning("mode")
    .executeTakeFirst();
  if (!claimed) {
    throw new OperatorError(
      `This database holds ${isLive ? "simulated" : "live"} market data, which never mixes with ` +
        `${isLive ? "live" : "simulated"} data: use another --data folder or DATABASE_URL.`,
    );
  }
}

/** The row as this origin sees it. A simulated market reaches nothing outside, and leaves the stored row alone. */
export function rowUnder({ mode, simulator_url, replayed_exchanges }: Origin, row: ExchangeFeedRow): ExchangeFeedRow {
  if (simulator_url === null) return row;
  const redirect = (address: string, base: string): string => {
    // A row that already points at this machine is someone's own stand-in.
    const host = URL.parse(address)?.hostname ?? "";
    if (mode === "sim" && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(host)) return address;
    // Rebuilt from the parts, so that no spelling of an address slips through.
    return `${base}/${row.exchange_name}${/^\s*\w+:\/\/[^/?]*(.*)$/s.exec(address)?.[1] ?? ""}`;
  };
  return {
    ...row,
    enabled: mode === "replay" ? replayed_exchanges.includes(row.exchange_name) : row.enabled,
    ws_endpoint: redirect(row.ws_endpoint, simulator_url.replace(/^http/, "ws")),
    rest_url: row.rest_url && redirect(row.rest_url, simulator_url),
    candles_url: row.candles_url && redirect(row.candles_url, simulator_url),
  };
}
