import type { OpenBilling } from "@tickwell/billing/context";
import type { Clock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { type App, type Checks, createApp, listen } from "@tickwell/core/http";
import type { Logger, Metrics } from "@tickwell/core/telemetry";
import { listenUdp, type UdpHandlers, type UdpServer } from "@tickwell/core/udp";
import type { Valkey } from "@tickwell/core/valkey";
import { bindAddress, binding, httpUrl, type PortSetting } from "../ports.ts";

/** What all the services of one process share. */
export interface Context {
  settings: Settings;
  databaseUrl: string;
  /** This node's name in usage rows. */
  node: string;
  db: Database;
  changes: ChangeFeed;
  valkey: Valkey;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
  checks: Checks;
  openBilling: OpenBilling;
  /** Where customers reach the console. It is known once the ports are bound. */
  publicUrl(): string;
  /** Closed with the node, the newest first. */
  parts: AsyncDisposableStack;
}

export function own<T extends { close(): unknown }>(parts: AsyncDisposableStack, part: T): T {
  return parts.adopt(part, async () => void (await part.close()));
}

/** Serves what `mount` registers on a port, and returns its URL. */
export async function serveHttp(
  context: Context,
  setting: PortSetting,
  mount: (app: App) => Promise<unknown>,
): Promise<string> {
  const host = bindAddress(context.settings.HOST);
  const port = context.settings[setting];
  const app = own(context.parts, createApp(context.log));
  await mount(app);
  return httpUrl(host, await binding(setting, host, port, () => listen(app, host, port)));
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
