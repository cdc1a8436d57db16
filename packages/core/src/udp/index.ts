import { messageOf, OperatorError } from "../errors/index.ts";
import type { Logger } from "../telemetry/index.ts";
import { listenWithDgram } from "./dgram-server.ts";
import type { UdpMode, UdpOptions, UdpServer } from "./server.ts";

export { bindDgram } from "./dgram-server.ts";
export { type JsonService, jsonDatagrams, type OpenJson } from "./json-requests.ts";
export type { UdpHandlers, UdpMode, UdpServer } from "./server.ts";

/** The batched server lays out the kernel's structs by hand, for these platforms only. */
export const CAN_BATCH = process.platform === "linux" && (process.arch === "x64" || process.arch === "arm64");

export async function listenUdp(mode: UdpMode | "auto", options: UdpOptions, log: Logger): Promise<UdpServer> {
  if (mode === "batched" && !CAN_BATCH) throw new OperatorError("UDP_MODE=batched needs Linux on x64 or arm64.");
  if (mode === "dgram" || !CAN_BATCH) return listenWithDgram(options);

  const batched = await import("./batched-server.ts").catch((error: unknown) => {
    if (mode === "batched") throw error;
    log.warn({ cause: messageOf(error) }, "Batched UDP would not load; using node:dgram");
  });
  return batched ? new batched.BatchedServer(options) : listenWithDgram(options);
}
