import type { OpenBilling } from "@tickwell/billing/context";
import type { Clock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { type App, type Checks, createApp, listen, opsRoutes, type Probe, type Traffic } from "@tickwell/core/http";
import type { Logger, Metrics } from "@tickwell/core/telemetry";
import { listenUdp, type UdpHandlers, type UdpServer } from "@tickwell/core/udp";
import type { Valkey } from "@tickwell/core/valkey";
import { bindAddress, binding, httpUrl, type PortSetting } from "../ports.ts";
import type { Pools } from "./pools.ts";

/** What all the services of one process share. */
export interface Context {
  settings: Settings;
  databaseUrl: string;
  /** This node's name in usage rows. */
  node: string;
  db: Database;
  pools: Pools;
  changes: ChangeFeed;
  valkey: Valkey;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
  checks: Checks;
  traffic: Traffic;
  openBilling: OpenBilling;
  /** Where customers reach the console. It is known once the ports are bound. */
  publicUrl(): string;
  /** Closed with the node, the newest first. */
  parts: AsyncDisposableStack;
}

export function own<T extends { close(): unknown }>(parts: AsyncDisposableStack, part: T): T {
  return parts.adopt(part, async () => void (await part.close()));
}

type Host = Pick<Context, "settings" | "log" | "parts">;

/** Serves what `mount` registers on a port, and returns its URL. */
export async function serveHttp(
  context: Host & Partial<Pick<Context, "traffic">>,
  setting: PortSetting,
  mount: (app: App) => Promise<unknown>,
): Promise<string> {
  const host = bindAddress(context.settings.HOST);
  const port = context.settings[setting];
  const app = own(context.parts, createApp(context.log, context.traffic));
  // Or a worker at `max_connections` hands a connection back, and the supervisor passes it round without pause.
  Object.assign(app.server, { dropMaxConnection: true });
  await mount(app);
  return httpUrl(host, await binding(setting, host, port, () => listen(app, host, port)));
}

/** Serves the ops routes beside each public port in use, and returns the URL of the first. */
export async function serveOps(
  { settings, log, parts }: Host,
  ports: { main: boolean; report: boolean },
  probe: Probe,
): Promise<string> {
  const serve = (setting: PortSetting): Promise<string> =>
    serveHttp({ settings, log, parts }, setting, async (app) => app.register(opsRoutes, { probe }));
  const reportUrl = ports.report ? await serve("REPORT_OPS_PORT") : "";
  return ports.main ? serve("OPS_PORT") : reportUrl;
}

export async function serveUdp(context: Context, setting: PortSetting, handlers: UdpHandlers): Promise<UdpServer> {
  const { settings, log, parts, checks } = context;
  const options = { host: bindAddress(settings.HOST), port: settings[setting], ...handlers };
  const server = own(
    parts,
    await binding(setting, options.host, options.port, () => listenUdp(settings.UDP_MODE, options, log)),
  );
  checks.set("udp", () => ({ report: server.mode }));
  return server;
}
