import { median, ROUNDS, turns } from "./rounds.ts";

export interface Timed<T> {
  seconds: number;
  result: T;
}

export async function timed<T>(work: () => Promise<T>): Promise<Timed<T>> {
  const startMs = performance.now();
  const result = await work();
  return { seconds: (performance.now() - startMs) / 1000, result };
}

export const rowsOf = (count: number): string => `${count.toLocaleString("en-US")} rows`;

/** The median seconds that each contender takes over one fixed job. Each times itself, leaving out its checks. */
export async function race<Name extends string>(
  scenario: string,
  size: string,
  contenders: Record<Name, () => Promise<number>>,
  rounds = ROUNDS,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => Promise<number>>(contenders).map(([name, job]) => ({
    name,
    job,
    got: [] as number[],
  }));
  for (const [round, { name, job, got }] of turns(entries, rounds)) {
    const seconds = await job();
    got.push(seconds);
    const label = `${scenario}-${name}-${round}`.padEnd(20);
    console.log(`${label}${(seconds * 1000).toFixed(1).padStart(9)} ms for ${size}`);
  }
  return Object.fromEntries(entries.map(({ name, got }) => [name, median(got)])) as Record<Name, number>;
}
