import { onTestFinished } from "vitest";
import { type Network, systemNetwork } from "../../services/webhook/src/targets/network.ts";

export interface TestNetwork extends Network {
  /** All of DNS. A test may change it at any time. */
  names: Record<string, string[] | Promise<string[]>>;
  /** Every address that a connection or a datagram was meant for. */
  dialled: string[];
}

/** Asks no name server, and whatever address it is given, only ever opens a socket to 127.0.0.1. */
export function testNetwork(names: TestNetwork["names"] = {}): TestNetwork {
  const real = systemNetwork();
  onTestFinished(() => real[Symbol.dispose]());
  const dialled: string[] = [];
  return {
    ...real,
    names,
    dialled,
    resolve: async (name) => names[name] ?? [],
    connect(addresses, port) {
      dialled.push(...addresses);
      return real.connect(["127.0.0.1"], port);
    },
    sendDatagram(address, port, datagram) {
      dialled.push(address);
      return real.sendDatagram("127.0.0.1", port, datagram);
    },
  };
}
