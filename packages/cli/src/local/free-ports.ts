import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import type { Settings } from "@tickwell/core/config";
import { bindDgram } from "@tickwell/core/udp";
import { bindAddress, binding, reachableAt } from "../ports.ts";

/** For a firewall that drops the connection. */
const RESERVE_TIMEOUT_MS = 5000;

/** Binds a TCP port and lets go of it again. Port 0 finds a free one, which Linux then keeps for a minute. */
export async function freePort(host = "127.0.0.1", port = 0): Promise<number> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(port, host), "listening");
  const bound = (server.address() as AddressInfo).port;
  if (port === 0 && process.platform === "linux") await reserve(host, bound);
  await server[Symbol.asyncDispose]();
  return bound;
}

/**
 * A connection that the server ends leaves its port in TIME_WAIT. Linux picks such a port for no other socket, but gives
 * it to a server that asks for it by number with SO_REUSEADDR, as Node, Postgres and Valkey do.
 */
async function reserve(host: string, port: number): Promise<void> {
  const socket = connect({ host: reachableAt(host), port, signal: AbortSignal.timeout(RESERVE_TIMEOUT_MS) }).resume();
  // If it fails, the port is still free.
  await once(socket, "close").catch(() => {});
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
