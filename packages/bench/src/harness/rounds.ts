import { OperatorError } from "@tickwell/core/errors";
import type { Bench } from "./bench.ts";
import type { Child } from "./child.ts";
import { cpuSeconds, idleSeconds, residentMegabytes } from "./linux.ts";
import { profiled } from "./profile.ts";

export const ROUNDS = 3;
export const WARM_UP_SECONDS = 3;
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

/** Starts a server and its load, and leaves them in `parts` to be stopped. */
export type Contender = (parts: AsyncDisposableStack) => Promise<Trial>;

export interface Speed {
  perSecond: number;
  perCpuSecond: number;
}

interface Sample extends Speed {
  /** Shares of one core. The load's core also carries the simulator and the stores. */
  busy: { server: number; generator: number; loadCore: number };
}

/** Contenders take turns, in reverse every other round, so that a machine's drift falls on all alike. */
export function* turns<T>(contenders: T[]): Generator<[round: number, contender: T]> {
  for (let round = 1; round <= ROUNDS; round++) {
    for (const contender of round % 2 === 1 ? contenders : contenders.toReversed()) yield [round, contender];
  }
}

/** The median speed of each contender. */
export async function compare<Name extends string>(
  bench: Bench,
  scenario: string,
  contenders: Record<Name, Contender>,
  seconds = bench.options.seconds,
): Promise<Record<Name, Speed>> {
  const entries = Object.entries<Contender>(contenders).map(([name, start]) => ({ name, start, got: [] as Speed[] }));
  for (const [round, { name, start, got }] of turns(entries)) {
    // A new process each time, so that no idle rival shares the core.
    await using parts = new AsyncDisposableStack();
    const trial = await start(parts);
    await bench.run.wait(WARM_UP_SECONDS * 1000);
    got.push(await measure(bench, trial, `${scenario}-${name}-${round}`, seconds));
  }
  const medians = entries.map(({ name, got }) => [
    name,
    {
      perSecond: median(got.map((each) => each.perSecond)),
      perCpuSecond: median(got.map((each) => each.perCpuSecond)),
    },
  ]);
  return Object.fromEntries(medians);
}

/** Watches a warm trial, finishes it and prints what it did. */
export async function measure(bench: Bench, trial: Trial, label: string, seconds: number): Promise<Speed> {
  const work = (): Promise<Sample> => watch(bench, trial, seconds);
  const sample = await (trial.inspectorUrl ? profiled(bench.run, trial.inspectorUrl, label, work) : work());
  await trial.finish();
  if (!(sample.perSecond > 0 && Number.isFinite(sample.perCpuSecond))) {
    throw new OperatorError(`${label} did too little to measure.`);
  }

  const { server, generator, loadCore } = sample.busy;
  const percent = (share: number): string => `${Math.round(share * 100)}%`.padStart(4);
  const columns = [
    label.padEnd(18),
    `${Math.round(sample.perSecond).toLocaleString("en-US").padStart(9)}/s`,
    `${(1e6 / sample.perCpuSecond).toFixed(2).padStart(7)} µs`,
    `server ${percent(server)}`,
    `generator ${percent(generator)}`,
    `load core ${percent(loadCore)}`,
    `peak ${residentMegabytes(trial.server.pid).peak.toFixed(0).padStart(3)} MB`,
  ];
  if (trial.lost) columns.push(`${trial.lost()} lost`);
  if (loadCore > SATURATED && loadCore > server) columns.push("LOAD CORE SATURATED");
  console.log(columns.join("  "));
  return sample;
}

async function watch({ run, cores }: Bench, trial: Trial, seconds: number): Promise<Sample> {
  const read = async (): Promise<Record<"count" | "time" | "server" | "generator" | "idle", number>> => ({
    count: await trial.count(),
    time: performance.now() / 1000,
    server: cpuSeconds(trial.server.pid),
    generator: cpuSeconds(process.pid),
    idle: idleSeconds(cores.load),
  });
  const before = await read();
  await run.wait(seconds * 1000);
  const after = await read();
  const rate = (key: keyof typeof after): number => (after[key] - before[key]) / (after.time - before.time);
  return {
    perSecond: rate("count"),
    perCpuSecond: rate("count") / rate("server"),
    busy: { server: rate("server"), generator: rate("generator"), loadCore: 1 - rate("idle") },
  };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] as number;
}
