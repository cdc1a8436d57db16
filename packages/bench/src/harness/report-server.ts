import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { OperatorError } from "@tickwell/core/errors";
import type { Bench } from "./bench.ts";
import { Child } from "./child.ts";
import type { Range } from "./history.ts";
import { COMMAND } from "./tickwell.ts";

export interface ReportServer {
  pid: number;
  /** The body of a report, which is yet to be read. */
  request(name: string, format: string, range: Range): Promise<IncomingMessage>;
}

/** Runs `tickwell serve lrs` on the server's core, until `parts` is disposed. */
export async function startReportServer(bench: Bench, parts: AsyncDisposableStack): Promise<ReportServer> {
  const server = parts.use(
    new Child(bench, {
      name: "The report server",
      core: bench.cores.server,
      args: [COMMAND, "serve", "lrs"],
      env: { ...bench.stores, HOST: "127.0.0.1", REPORT_PORT: "0", REPORT_OPS_PORT: "0", REPORT_UDP_PORT: "0" },
    }),
  );
  const { url } = await server.listening();

  async function request(name: string, format: string, { fromMs, toMs }: Range): Promise<IncomingMessage> {
    const dates = { start_date: new Date(fromMs).toISOString(), end_date: new Date(toMs - 1).toISOString() };
    const address = `${url}/reports/${name}?${new URLSearchParams({ format, ...dates })}`;
    const sent = get(address, { headers: { "X-API-Key": bench.apiKey } });
    const [reply] = await bench.run.expect(address, once(sent, "response"));
    if (reply.statusCode !== 200)
      throw new OperatorError(`${address} answered ${reply.statusCode}: ${await text(reply)}`);
    return reply;
  }
  return { pid: server.pid, request };
}
