import type { Bench } from "./bench.ts";
import { measure, type Speed, type Trial } from "./measure.ts";

export const ROUNDS = 3;
/** For a measure whose rounds differ by more than the room that its target leaves. */
export const MANY_ROUNDS = 5;
export const WARM_UP_SECONDS = 3;

/** Starts a server and its load, and leaves them in `parts` to be stopped. */
type Contender = (parts: AsyncDisposableStack) => Promise<Trial>;

/** Contenders take turns, in reverse every other round, so that a machine's drift falls on all alike. */
export function* turns<T>(contenders: T[], rounds = ROUNDS): Generator<[round: number, contender: T]> {
  for (let round = 1; round <= rounds; round++) {
    for (const contender of round % 2 === 1 ? contenders : contenders.toReversed()) yield [round, contender];
  }
}

/** The median speed of each contender, run one after another. `alternate` is steadier, where the load can pause. */
export async function compare<Name extends string>(
  bench: Bench,
  scenario: string,
  contenders: Record<Name, Contender>,
  rounds = ROUNDS,
): Promise<Record<Name, Speed>> {
  const entries = Object.entries<Contender>(contenders).map(([name, start]) => ({ name, start, got: [] as Speed[] }));
  for (const [round, { name, start, got }] of turns(entries, rounds)) {
    // A new process each time, so that no idle rival shares the core.
    await using parts = new AsyncDisposableStack();
    const trial = await start(parts);
    await bench.run.wait(WARM_UP_SECONDS * 1000);
    got.push(await measure(bench, trial, `${scenario}-${name}-${round}`, bench.options.seconds));
  }
  return Object.fromEntries(entries.map(({ name, got }) => [name, medianSpeed(got)])) as Record<Name, Speed>;
}

function medianSpeed(speeds: Speed[]): Speed {
  return {
    perSecond: median(speeds.map((each) => each.perSecond)),
    perCpuSecond: median(speeds.map((each) => each.perCpuSecond)),
  };
}

/** Of pairs measured together, the one whose ratio is the median. Each side's own median could be from another spell. */
export function medianPair<T>(pairs: T[][], figureOf: (side: T) => number): T[] {
  const ratioOf = ([first, second]: T[]): number => figureOf(first as T) / figureOf(second as T);
  return pairs.toSorted((a, b) => ratioOf(a) - ratioOf(b))[Math.floor(pairs.length / 2)] as T[];
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] as number;
}
