import { followReportParameters } from "@tickwell/core/config";
import type { App } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import { jsonDatagrams } from "@tickwell/core/udp";
import { lrsService, summaryDatagrams } from "@tickwell/lrs";
import { type Context, serveUdp } from "./context.ts";

export interface Reports {
  udpPort: number;
  mount(app: App): Promise<unknown>;
}

/** Puts `lrs` together, and starts its UDP port. */
export async function openReports(context: Context, keys: KeyDirectory): Promise<Reports> {
  const { pools, log, metrics } = context;
  const [queries, downloads] = [pools.database(), pools.untimed()];
  const lrs = { ...context, queries, downloads, keys, parameters: await followReportParameters(context) };
  const udp = await serveUdp(context, "REPORT_UDP_PORT", jsonDatagrams(summaryDatagrams(lrs), log, metrics));
  return { udpPort: udp.port, mount: async (app) => app.register(lrsService, lrs) };
}
