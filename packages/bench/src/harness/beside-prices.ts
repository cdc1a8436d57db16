import { Probe } from "../load/probe.ts";
import type { Bench } from "./bench.ts";
import { onServerCore } from "./linux.ts";
import type { Result } from "./report.ts";
import { MANY_ROUNDS, median, turns, WARM_UP_SECONDS } from "./rounds.ts";

/**
 * How much heavy work slows `/price`. The asking is done from the server's core, since on the other it would wait for
 * Postgres, and time that instead. `work` is told its round.
 */
export async function besidePrices(
  bench: Bench,
  url: string,
  what: string,
  work: (round: number) => Promise<unknown>,
): Promise<Result> {
  const { run, options } = bench;
  using _core = onServerCore(bench.cores);
  using probe = await Probe.open(url, bench.apiKey);
  await probe.priceDuring(run.wait(WARM_UP_SECONDS * 1000));
  const times = { quiet: [] as number[], busy: [] as number[] };
  for (const [round, name] of turns(["quiet", "busy"] as const, MANY_ROUNDS)) {
    const p99 = await probe.priceDuring(name === "busy" ? work(round) : run.wait(options.seconds * 1000));
    times[name].push(p99);
    console.log(`${`price-${name}-${round}`.padEnd(20)}${p99.toFixed(2).padStart(9)} ms at p99`);
  }
  return {
    measure: `/price during ${what}, p99`,
    unit: " ms",
    figure: median(times.busy),
    baseline: { name: "quiet", figure: median(times.quiet) },
    target: { is: "at most", ratio: 2 },
  };
}
