import { createSocket, type Socket as UdpSocket } from "node:dgram";
import { Resolver } from "node:dns/promises";
import { connect, isIP, type Socket } from "node:net";
import { codeOf } from "@tickwell/core/errors";
import { PATIENT_DIALLING } from "@tickwell/core/fetch";
import { reachOf } from "./addresses.ts";

/** Every way in which a delivery touches the outside. It checks nothing: that is the guard's job. */
export interface Network extends Disposable {
  /** Empty if the name has no address. Rejects if DNS cannot say. */
  resolve(name: string): Promise<string[]>;
  /** Dials these addresses and no other. */
  connect(addresses: string[], port: number): Socket;
  sendDatagram(address: string, port: number, datagram: string): Promise<void>;
}

export function systemNetwork(): Network {
  // Not dns.lookup: it has four threads for the whole process, so four slow name servers would hold up everyone.
  const resolver = new Resolver({ timeout: 1500, tries: 2 });
  const udpSockets = new Map<string, UdpSocket>();

  function udpSocketFor(address: string): UdpSocket {
    const [type, loopback, any] =
      isIP(address) === 6 ? (["udp6", "::1", "::"] as const) : (["udp4", "127.0.0.1", "0.0.0.0"] as const);
    const local = reachOf(address) === "loopback" ? loopback : any;
    return udpSockets.getOrInsertComputed(local, () => {
      const socket = createSocket(type).bind(0, local);
      // A send reports its own error, so this is a failure to bind.
      return socket.on("error", () => udpSockets.delete(local));
    });
  }

  return {
    async resolve(name) {
      const answers = await Promise.allSettled([resolver.resolve4(name), resolver.resolve6(name)]);
      const addresses = answers.flatMap((answer) => (answer.status === "fulfilled" ? answer.value : []));
      const errors = answers.flatMap((answer) => (answer.status === "rejected" ? [answer.reason] : []));
      const fault = errors.find((error) => !["ENOTFOUND", "ENODATA", "EBADNAME"].includes(codeOf(error) ?? ""));
      if (fault && addresses.length === 0) throw fault;
      return addresses;
    },
    connect: (addresses, port) =>
      connect({
        host: "checked.invalid",
        port,
        noDelay: true,
        ...PATIENT_DIALLING,
        lookup: (_name, _options, answer) =>
          process.nextTick(
            answer,
            null,
            addresses.map((address) => ({ address, family: isIP(address) })),
          ),
      }),
    sendDatagram: (address, port, datagram) =>
      new Promise((resolve, reject) => {
        udpSocketFor(address).send(datagram, port, address, (error) => (error ? reject(error) : resolve()));
      }),
    [Symbol.dispose]() {
      resolver.cancel();
      for (const socket of udpSockets.values()) socket.close();
      udpSockets.clear();
    },
  };
}
