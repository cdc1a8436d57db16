import type { Plugin } from "@tickwell/core/http";
import type { Logger } from "@tickwell/core/telemetry";
import { jsonDatagrams, type UdpHandlers } from "@tickwell/core/udp";
import { catalogRoutes } from "./catalog/routes.ts";
import { marketRoutes } from "./market/routes.ts";
import { type DeskDependencies, PriceDesk } from "./prices/desk.ts";
import { priceRoutes } from "./prices/routes.ts";
import { priceDatagrams } from "./prices/udp.ts";
import { publicRoutes } from "./public/routes.ts";
import type { StreamDependencies } from "./streams/dependencies.ts";
import { streamRoutes } from "./streams/routes.ts";
import { usageRoutes } from "./usage/routes.ts";

interface Dependencies extends DeskDependencies {
  log: Logger;
}

/** The Listener Price Oracle, over HTTP. */
export const lpoService: Plugin<StreamDependencies> = async (app, dependencies) => {
  await app.register(priceRoutes, { ...dependencies, desk: new PriceDesk(dependencies) });
  await app.register(streamRoutes, dependencies);
  await app.register(usageRoutes, dependencies);
  await app.register(catalogRoutes, dependencies);
  await app.register(publicRoutes, dependencies);
  await app.register(marketRoutes, dependencies);
};

/** The same prices, keys and limits, over UDP. */
export function lpoDatagrams(dependencies: Dependencies): UdpHandlers {
  return jsonDatagrams(
    priceDatagrams(new PriceDesk(dependencies), dependencies.clock),
    dependencies.log,
    dependencies.metrics,
  );
}
