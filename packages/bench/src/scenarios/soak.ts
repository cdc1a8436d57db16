import { join } from "node:path";
import { openPool } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import type { Bench } from "../harness/bench.ts";
import { connectInspector, liveHeapMegabytes } from "../harness/inspector.ts";
import { nodeProcessesUnder, openFiles, residentMegabytes } from "../harness/linux.ts";
import { npmStart } from "../harness/local-stack.ts";
import type { Result } from "../harness/report.ts";
import { median } from "../harness/rounds.ts";
import { type Habit, prepareMix } from "../load/mix.ts";

/** The first is the warm-up, and the last is compared with the second. */
const PARTS = 6;
const SAMPLES_PER_PART = 20;
const MAX_GROWTH = 1.1;
const MEASURES = {
  heap: ["live heap of the node", " MB"],
  resident: ["resident memory with the workers", " MB"],
  handles: ["open files and sockets", ""],
  connections: ["database connections", ""],
} as const;

type Sample = Record<keyof typeof MEASURES, number>;

/** The whole local stack under a steady mixed load. Nothing may grow, and every answer must be billed once. */
export async function soak(bench: Bench): Promise<Result[]> {
  const { run, options } = bench;
  await using parts = new AsyncDisposableStack();
  const stack = parts.use(await npmStart(bench, join(bench.folder, "soak")));
  const { pid, database_url } = stack.file;
  const pool = parts.adopt(openPool(database_url, 1, 0), (open) => open.end());
  process.kill(pid, "SIGUSR1");
  const inspectorUrl = (): string | undefined => /ws:\/\/\S+(?=\n)/.exec(stack.output())?.[0];
  await run.until("the inspector", () => inspectorUrl() !== undefined);
  const inspector = parts.use(await connectInspector(run, inspectorUrl() as string));
  const { habits, callers, events } = await prepareMix(run, stack.file, parts);

  const lengthMs = options.minutes * 60_000;
  const endMs = performance.now() + lengthMs;
  async function keepUp({ clients, everyMs, act }: Habit): Promise<number> {
    let times = 0;
    const client = async (_: unknown, n: number): Promise<void> => {
      for (let dueMs = performance.now() + (everyMs * n) / clients; dueMs < endMs; times++) {
        await run.wait(Math.max(0, dueMs - performance.now()));
        await act();
        dueMs = Math.max(dueMs + everyMs, performance.now());
      }
    };
    await Promise.all(Array.from({ length: clients }, client)).catch(run.fail);
    return times;
  }
  const loads = Object.entries(habits).map(async ([name, habit]) => `${name} ${await keepUp(habit)}`);

  async function sample(): Promise<Sample> {
    const pids = nodeProcessesUnder(pid);
    const { rows } = await pool.query("SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'client backend'");
    return {
      resident: pids.reduce((sum, each) => sum + residentMegabytes(each).now, 0),
      handles: pids.reduce((sum, each) => sum + openFiles(each), 0),
      connections: Number(rows[0].count),
      heap: await liveHeapMegabytes(inspector),
    };
  }
  const names = Object.keys(MEASURES) as (keyof Sample)[];
  const levels: Sample[] = [];
  for (let part = 1; part <= PARTS; part++) {
    const samples: Sample[] = [];
    for (let n = 1; n <= SAMPLES_PER_PART; n++) {
      const share = (part - 1 + n / (SAMPLES_PER_PART + 1)) / PARTS;
      await run.wait(Math.max(0, endMs - lengthMs * (1 - share) - performance.now()));
      samples.push(await sample());
    }
    const level = Object.fromEntries(names.map((name) => [name, median(samples.map((each) => each[name]))])) as Sample;
    levels.push(level);
    console.log(
      `soak, part ${part} of ${PARTS}: ${names.map((name) => `${name} ${level[name].toFixed(1)}`).join(", ")}`,
    );
  }
  console.log(`  Done: ${(await Promise.all(loads)).join(", ")}`);
  console.log(`  Received: ${[...events].map((entry) => entry.join(" ")).join(", ")}`);
  if (!events.has("prices.updated") || !events.has("alert.triggered")) throw new OperatorError("Webhooks are missing.");

  let billed = 0;
  for (const caller of callers) {
    const reported = async (): Promise<number> =>
      (await caller.ask<{ successful_requests: number }>("GET /reports/summary")).successful_requests;
    await run.until("the last usage to be written", async () => (await reported()) >= caller.bill);
    const [written, { used }] = [await reported(), await caller.ask<{ used: number }>("GET /usage")];
    if (written !== caller.bill || used !== caller.bill)
      throw new OperatorError(`A key got ${caller.bill} answers, but its report has ${written} and /usage ${used}.`);
    billed += written;
  }

  const subject = `Soak of ${options.minutes} minutes`;
  return [
    ...names.map((name): Result => {
      const [measure, unit] = MEASURES[name];
      return {
        measure: `${subject}, ${measure}`,
        unit,
        figure: (levels.at(-1) as Sample)[name],
        baseline: { name: "the second sixth", figure: (levels[1] as Sample)[name] },
        target: { is: "at most", ratio: MAX_GROWTH },
      };
    }),
    {
      measure: `${subject}, requests billed`,
      unit: "",
      figure: billed,
      baseline: { name: "answers counted", figure: callers.reduce((sum, { bill }) => sum + bill, 0) },
      target: { is: "at most", ratio: 1 },
    },
  ];
}
