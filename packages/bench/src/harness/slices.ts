import type { Pausable } from "../load/load.ts";
import type { Bench } from "./bench.ts";
import { conclude, difference, type Meters, readLoadCore, readServer, type Speed, type Trial } from "./measure.ts";
import { profiled } from "./profile.ts";
import { medianPair, ROUNDS, WARM_UP_SECONDS } from "./rounds.ts";

/** Far shorter than a shared machine's spells of slowness, and far longer than a cache takes to fill. */
const SLICE_MS = 250;
/** For the server that has had to wait while its rival started. */
const SETTLE_SECONDS = 1;

interface PausableTrial extends Trial {
  load: Pausable;
}

/** Starts a server and its load, and leaves them in `parts` to be stopped. */
export type Rival = (parts: AsyncDisposableStack) => Promise<PausableTrial>;

interface Side {
  label: string;
  trial: PausableTrial;
}

/**
 * The speeds of two servers that are both up, and whose loads take short turns, so that both meet the same drift. What a
 * server does while it waits counts against it. The first is the one under test. Both figures are of one round: that whose
 * ratio is the median.
 */
export async function alternate<Name extends string>(
  bench: Bench,
  scenario: string,
  rivals: Record<Name, Rival>,
  { seconds = bench.options.seconds, rounds = ROUNDS } = {},
): Promise<Record<Name, Speed>> {
  const played: Speed[][] = [];
  for (let round = 1; round <= rounds; round++) {
    const labelled = Object.entries<Rival>(rivals).map(([name, start]) => ({
      label: `${scenario}-${name}-${round}`,
      start,
    }));
    played.push(await playRound(bench, labelled, seconds));
  }
  const speeds = medianPair(played, (speed) => speed.perCpuSecond);
  return Object.fromEntries(Object.keys(rivals).map((name, place) => [name, speeds[place]])) as Record<Name, Speed>;
}

async function playRound(bench: Bench, rivals: { label: string; start: Rival }[], seconds: number): Promise<Speed[]> {
  const { run, options } = bench;
  await using parts = new AsyncDisposableStack();
  const sides: Side[] = [];
  for (const { label, start } of rivals) {
    const trial = await start(parts);
    await run.wait(WARM_UP_SECONDS * 1000);
    trial.load.pause();
    sides.push({ label, trial });
  }
  await takeTurns(bench, sides, SETTLE_SECONDS);
  const spent = await profiled(run, sides, () => takeTurns(bench, sides, seconds));
  const speeds: Speed[] = [];
  for (const [place, { label, trial }] of sides.entries()) {
    trial.load.resume();
    // Pauses let a server catch up, so it must also show that it keeps up without them.
    if (place === 0) await run.wait((WARM_UP_SECONDS + options.seconds) * 1000);
    speeds.push(await conclude(trial, label, spent[place] as Meters));
    trial.load.pause();
  }
  return speeds;
}

/** Gives each side `seconds` of its load. Its work and its CPU are those of the whole time, and the rest of its own turns. */
async function takeTurns(bench: Bench, sides: Side[], seconds: number): Promise<Meters[]> {
  const own = await Promise.all(
    sides.map(async ({ trial }) => ({ trial, before: await readServer(trial), time: 0, generator: 0, idle: 0 })),
  );
  for (let givenMs = 0; givenMs < seconds * 1000; givenMs += SLICE_MS) {
    for (const side of own) {
      const before = readLoadCore(bench);
      side.trial.load.resume();
      await bench.run.wait(SLICE_MS);
      side.trial.load.pause();
      const { time, generator, idle } = difference(readLoadCore(bench), before);
      side.time += time;
      side.generator += generator;
      side.idle += idle;
    }
  }
  return Promise.all(
    own.map(async ({ trial, before, ...core }) => ({ ...core, ...difference(await readServer(trial), before) })),
  );
}
