import { once } from "node:events";
import { Worker } from "node:worker_threads";

export interface Job {
  file: string;
  databaseUrl: string;
  /** The round that is running then is finished, so 0 is one round. */
  seconds: number;
  /** Of the first round. Each further one takes the next number. */
  seed: number;
}

interface Place {
  property: string;
  seed: number;
}

interface Count {
  cases: number;
  /** The cases that the parser did not refuse. */
  taken: number;
}

export type News = { begins: Place } | { held: Count } | { failed: string };

const HEAP_MB = 256;
/** Buffers lie outside the heap, so the whole process has a cap too. */
const PROCESS_MB = 1024;
const HANG_SECONDS = 30;

/** Runs a job in a thread, which can be ended from outside when it no longer answers. */
export async function watch(job: Job): Promise<Count & { findings: (Place & { cause: string })[] }> {
  const pulse = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("worker.ts", import.meta.url), {
    workerData: { ...job, pulse },
    // The stack is as small as the main thread's, where the parsers really run.
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, stackSizeMb: 1 },
  });
  const result: Awaited<ReturnType<typeof watch>> = { cases: 0, taken: 0, findings: [] };
  let place: Place = { property: "(loading)", seed: job.seed };
  const found = (cause: string): void => void result.findings.push({ ...place, cause });
  worker.on("message", (news: News) => {
    if ("begins" in news) place = news.begins;
    else if ("failed" in news) found(news.failed);
    else Object.assign(result, { cases: result.cases + news.held.cases, taken: result.taken + news.held.taken });
  });

  let stillSeconds = 0;
  const watchdog = setInterval(() => {
    stillSeconds = Atomics.exchange(pulse, 0, 0) === 0 ? stillSeconds + 1 : 0;
    if (stillSeconds >= HANG_SECONDS) end(`One case ran for over ${HANG_SECONDS} s.`);
    else if (process.memoryUsage.rss() > PROCESS_MB * 2 ** 20) end(`The process grew past ${PROCESS_MB} MB.`);
  }, 1000);
  function end(cause: string): void {
    clearInterval(watchdog);
    found(cause);
    void worker.terminate();
  }

  await once(worker, "exit").catch((error: Error) => found(error.stack ?? error.message));
  clearInterval(watchdog);
  return result;
}
