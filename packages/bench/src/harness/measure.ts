import { OperatorError } from "@tickwell/core/errors";
import type { Bench } from "./bench.ts";
import type { Child } from "./child.ts";
import { cpuSeconds, idleSeconds, residentMegabytes } from "./linux.ts";
import { profiled } from "./profile.ts";

const SATURATED = 0.9;

/** A server under load. */
export interface Trial {
  server: Child;
  inspectorUrl?: string | undefined;
  /** The requests, trades or other units of work done so far. */
  count(): number | Promise<number>;
  /** Datagrams that got no reply. */
  lost?(): number;
  /** Ends the load, and throws if the work was not done properly. */
  finish(): Promise<void>;
}

export interface Speed {
  perSecond: number;
  perCpuSecond: number;
}

/** Units of work, and the seconds of CPU that they took. */
type ServerMeters = Record<"count" | "server", number>;
/** In seconds. The load's core also carries the simulator and the stores. */
type LoadCoreMeters = Record<"time" | "generator" | "idle", number>;
export type Meters = ServerMeters & LoadCoreMeters;

/** Watches a warm trial, finishes it and prints what it did. */
export async function measure(bench: Bench, trial: Trial, label: string, seconds: number): Promise<Speed> {
  const read = async (): Promise<Meters> => ({ ...(await readServer(trial)), ...readLoadCore(bench) });
  const spent = await profiled(bench.run, [{ label, trial }], async () => {
    const before = await read();
    await bench.run.wait(seconds * 1000);
    return difference(await read(), before);
  });
  return conclude(trial, label, spent);
}

/** Finishes a trial, and prints what it did. */
export async function conclude(trial: Trial, label: string, spent: Meters): Promise<Speed> {
  await trial.finish();
  const { count, time, server, generator, idle } = spent;
  const speed = { perSecond: count / time, perCpuSecond: count / server };
  if (!(speed.perSecond > 0 && Number.isFinite(speed.perCpuSecond))) {
    throw new OperatorError(`${label} did too little to measure.`);
  }

  const loadCore = time - idle;
  const percent = (seconds: number): string => `${Math.round((100 * seconds) / time)}%`.padStart(4);
  const columns = [
    label.padEnd(22),
    `${Math.round(speed.perSecond).toLocaleString("en-US").padStart(9)}/s`,
    `${(1e6 / speed.perCpuSecond).toFixed(2).padStart(7)} µs`,
    `server ${percent(server)}`,
    `generator ${percent(generator)}`,
    `load core ${percent(loadCore)}`,
    `peak ${residentMegabytes(trial.server.pid).peak.toFixed(0).padStart(3)} MB`,
  ];
  if (trial.lost) columns.push(`${trial.lost()} lost`);
  if (loadCore > SATURATED * time && loadCore > server) columns.push("LOAD CORE SATURATED");
  console.log(columns.join("  "));
  return speed;
}

export async function readServer(trial: Trial): Promise<ServerMeters> {
  return { count: await trial.count(), server: cpuSeconds(trial.server.pid) };
}

export function readLoadCore({ cores }: Bench): LoadCoreMeters {
  return { time: performance.now() / 1000, generator: cpuSeconds(process.pid), idle: idleSeconds(cores.load) };
}

export function difference<Key extends string>(
  after: Record<Key, number>,
  before: Record<Key, number>,
): Record<Key, number> {
  const keys = Object.keys(after) as Key[];
  return Object.fromEntries(keys.map((key) => [key, after[key] - before[key]])) as Record<Key, number>;
}
