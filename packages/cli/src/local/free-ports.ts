import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import type { Settings } from "@tickwell/core/config";
import { bindDgram } from "@tickwell/core/udp";
import { bindAddress, binding } from "../ports.ts";

/** Binds a TCP port and lets go of it again. Port 0 finds a free one. */
export async function freePort(host = "127.0.0.1", port = 0): Promise<number> {
  const server = createServer();
  await once(server.listen(port, host), "listening");
  const bound = (server.address() as AddressInfo).port;
  await server[Symbol.asyncDispose]();
  return bound;
}

export async function freeUdpPort(host: string): Promise<number> {
  await using socket = await bindDgram(host, 0);
  return socket.address().port;
}

/** Fails before anything slow has started. It also finds a UDP port that SO_REUSEPORT would silently share. */
export async function checkPortsAreFree(settings: Settings): Promise<void> {
  const host = bindAddress(settings.HOST);
  for (const name of ["PORT", "OPS_PORT"] as const) {
    await binding(name, host, settings[name], () => freePort(host, settings[name]));
  }
  for (const name of ["UDP_PORT", "REPORT_UDP_PORT"] as const) {
    await using _socket = await binding(name, host, settings[name], () => bindDgram(host, settings[name]));
  }
}
