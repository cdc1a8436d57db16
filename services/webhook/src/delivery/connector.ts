import { once } from "node:events";
import type { Socket } from "node:net";
import { createSecureContext } from "node:tls";
import { buildConnector } from "undici";
import { hostOf } from "../targets/addresses.ts";
import type { Guard } from "../targets/guard.ts";
import type { Network } from "../targets/network.ts";

const CONNECT_TIMEOUT_MS = 10_000;

/** Opens undici's connections, to addresses that the guard has just passed. `closing` ends those still being opened. */
export function guardedConnector(guard: Guard, network: Network, closing: AbortSignal): buildConnector.connector {
  let startTls: buildConnector.connector | undefined;
  const opening = new Set<Socket>();
  closing.addEventListener("abort", () => {
    for (const socket of opening) socket.destroy(closing.reason);
  });

  async function open(options: buildConnector.Options): Promise<Socket> {
    const isPlainHttp = options.protocol === "http:";
    const addresses = await guard.addressesOf(hostOf(options), isPlainHttp);
    closing.throwIfAborted();
    const socket = network.connect(addresses, Number(options.port || (isPlainHttp ? 80 : 443)));
    const timedOut = (): unknown => socket.destroy(Object.assign(new Error("No connection"), { code: "ETIMEDOUT" }));
    using _deadline = setTimeout(timedOut, CONNECT_TIMEOUT_MS);
    opening.add(socket);
    try {
      await once(socket, "connect");
      if (isPlainHttp) return socket;
      return await new Promise<Socket>((resolve, reject) => {
        socket.on("error", reject);
        // One context for all. Making one for each connection would cost more than its handshake.
        startTls ??= buildConnector({ allowH2: false, maxCachedSessions: 0, secureContext: createSecureContext() });
        startTls({ ...options, httpSocket: socket }, (error, secure) => (error ? reject(error) : resolve(secure)));
      });
    } catch (error) {
      socket.destroy();
      throw error;
    } finally {
      opening.delete(socket);
    }
  }

  return (options, done) => {
    open(options).then(
      (socket) => done(null, socket),
      (error: Error) => done(error, null),
    );
  };
}
