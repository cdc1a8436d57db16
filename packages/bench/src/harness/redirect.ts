import type { ExchangeFeedRow } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";

type Addresses = Pick<ExchangeFeedRow, "exchange_name" | "ws_endpoint" | "rest_url" | "candles_url">;

/** The row's addresses on the simulator. */
export function redirected(
  { exchange_name, ws_endpoint, rest_url, candles_url }: Addresses,
  simulatorUrl: string,
): Addresses {
  // Not through URL, which would escape the braces of {SYMBOL}.
  const under = (base: string, real: string): string =>
    `${base}/${exchange_name}${real.replace(/^\w+:\/\/[^/?]*/, "")}`;
  return {
    exchange_name,
    ws_endpoint: under(simulatorUrl.replace(/^http/, "ws"), ws_endpoint),
    rest_url: rest_url && under(simulatorUrl, rest_url),
    candles_url: candles_url && under(simulatorUrl, candles_url),
  };
}

export function assertLoopback(rows: Addresses[]): void {
  for (const address of rows.flatMap((row) => [row.ws_endpoint, row.rest_url, row.candles_url])) {
    if (address !== null && URL.parse(address)?.hostname !== "127.0.0.1") {
      throw new OperatorError(`exchange_feeds still points outside this machine, at ${address}.`);
    }
  }
}
