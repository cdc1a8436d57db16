import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { programAt, Sidecar } from "../sidecar.ts";
import { freePort } from "./free-ports.ts";
import type { SimulatorMethods } from "./simulator-process.ts";

export type Simulator = Sidecar<SimulatorMethods>;

const ENTRY = new URL("simulator-process", import.meta.url);

/** The production image is built without it. */
export function hasSimulator(): boolean {
  return existsSync(programAt(ENTRY));
}

export function startSimulator(warn: (message: string) => void): Simulator {
  return new Sidecar("simulator", ENTRY, warn);
}

/** Starts the loopback queue, whose messages are files in the data folder, and returns its URL. */
export async function startLocalQueue(simulator: Simulator, folder: string): Promise<string> {
  // The queue checks no credentials, so a random part of its URL is what keeps other programs out.
  const options = {
    directory: join(folder, "queue"),
    port: await freePort(),
    account: randomBytes(16).toString("hex"),
  };
  return simulator.keep(() => simulator.call("queue", options));
}
