// Runs one parser's properties, round after round. `watch.ts` ends it if it hangs or swells.
import { inspect } from "node:util";
import { parentPort, workerData } from "node:worker_threads";
import { openPool } from "../../packages/core/src/db/index.ts";
import type { Property } from "./kit.ts";
import { propertiesIn, runRound } from "./parsers.ts";
import type { Job, News } from "./watch.ts";

/** Time on the CPU, which a busy machine does not add to. It is far above linear work on the largest input. */
const SLOW_CASE_MS = 500;

const { file, databaseUrl, seconds, seed: firstSeed, pulse } = workerData as Job & { pulse: Int32Array };
const tell = (news: News): void => parentPort?.postMessage(news);

function watched(property: Property): Property {
  async function check(input: unknown): Promise<unknown> {
    Atomics.add(pulse, 0, 1);
    const before = process.threadCpuUsage();
    const result = await property.check(input);
    const spentMs = Math.round(process.threadCpuUsage(before).user / 1000);
    if (spentMs > SLOW_CASE_MS) throw new Error(`One case took ${spentMs} ms of CPU.`);
    return result;
  }
  return { ...property, check };
}

/** Without the runs of a stretched input, which would fill the screen. */
function describe(error: Error): string {
  const cause = error.cause instanceof Error ? error.cause.stack : inspect(error.cause);
  return `${error.message}\n${cause}`.replaceAll(/(.{1,12}?)\1{40,}/g, "$1$1$1…");
}

const pool = openPool(databaseUrl, 2, 0);
const holding = new Map(await propertiesIn(file, pool));
const endMs = performance.now() + seconds * 1000;
let seed = firstSeed;
do {
  for (const [name, property] of holding) {
    tell({ begins: { property: name, seed } });
    try {
      tell({ held: { cases: property.runs, taken: await runRound(watched(property), seed) } });
    } catch (error) {
      tell({ failed: describe(error as Error) });
      holding.delete(name);
    }
  }
  seed++;
} while (holding.size > 0 && performance.now() < endMs);
await pool.end();
