import { receiptRoutes } from "@tickwell/cli/receipt";
import { consoleService } from "@tickwell/console";
import { type App, createApp, healthRoute, type RouteSchema } from "@tickwell/core/http";
import { statusRoute } from "@tickwell/core/stats";
import { lpoService } from "@tickwell/lpo";
import { lrsService } from "@tickwell/lrs";
import { marketService } from "@tickwell/market";
import { webhookRoutes } from "@tickwell/webhook";

export interface Route {
  method: string;
  /** With its parameters in braces. */
  path: string;
  schema: RouteSchema;
}

const PLUGINS = [
  lpoService,
  lrsService,
  webhookRoutes,
  marketService,
  consoleService,
  receiptRoutes,
  healthRoute,
  statusRoute,
];

/** Stands for any dependency: whatever is read from it, or called on it, gives itself. No handler is ever run. */
const inert: never = new Proxy(() => {}, {
  get: (_target, name) => (name === "then" ? undefined : name === Symbol.toPrimitive ? () => 0 : inert),
  apply: () => inert,
}) as never;

/** Those that a plugin uses while it adds its routes. The others can be missing. */
const USED_AT_ONCE = [
  "changes",
  "clock",
  "db",
  "governor",
  "keys",
  "log",
  "market",
  "metrics",
  "parameters",
  "settings",
  "valkey",
];

/** Every service's routes, with no store, feed or port behind them. */
export async function allRoutes(): Promise<Route[]> {
  const app = createApp(inert);
  const routes = watchRoutes(app);
  const dependencies = Object.fromEntries(USED_AT_ONCE.map((name) => [name, inert]));
  for (const plugin of PLUGINS) await app.register(plugin as never, dependencies);
  return routes;
}

/** A list that fills as the app gains routes that belong in the reference. */
export function watchRoutes(app: App): Route[] {
  const routes: Route[] = [];
  app.addHook("onRoute", ({ method: methods, url, schema = {} }) => {
    const path = url.replaceAll(/:(\w+)(\([^)]*\))?/g, "{$1}");
    for (const method of [methods].flat())
      if (method !== "HEAD" && method !== "OPTIONS" && !schema.hide && !url.includes("*"))
        routes.push({ method, path, schema });
  });
  return routes;
}
