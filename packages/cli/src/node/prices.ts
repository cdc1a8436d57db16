import { Governor } from "@tickwell/core/governor";
import type { App } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import type { Meter } from "@tickwell/core/metering";
import { Market } from "@tickwell/feeds";
import { lpoDatagrams, lpoService } from "@tickwell/lpo";
import { type Context, own, serveUdp } from "./context.ts";
import type { Metering } from "./metering.ts";

export interface Prices {
  market: Market;
  meter: Meter;
  governor: Governor;
  udpPort: number;
  mount(app: App): Promise<unknown>;
}

/** The one set of feeds that the services of a process share. */
export async function openMarket(context: Context): Promise<Market> {
  const market = own(context.parts, await Market.open(context));
  context.checks.set("feeds", () => market.check());
  return market;
}

/** Puts `lpo` together, and starts its UDP port. */
export async function openPrices(
  context: Context,
  keys: KeyDirectory,
  market: Market,
  { meter, limiter }: Metering,
): Promise<Prices> {
  const governor = context.parts.use(new Governor(context));
  const lpo = { ...context, keys, governor, limiter, market, meter };
  const udp = await serveUdp(context, "UDP_PORT", lpoDatagrams(lpo));
  return { market, meter, governor, udpPort: udp.port, mount: async (app) => app.register(lpoService, lpo) };
}
