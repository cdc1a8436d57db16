import { once } from "node:events";
import { readdirSync } from "node:fs";
import { setPriority } from "node:os";
import { Worker } from "node:worker_threads";

const SCHED_IDLE = 5;

/**
 * Linux now and then hands an idle process a core that another is waiting for, and takes it back only at the next tick,
 * up to 4 ms later. Any ordinary thread that wakes ends that wait. So this one wakes every 0.1 ms while its process is busy.
 */
const PACER = `
  const { readlinkSync } = require("node:fs");
  require("node:worker_threads").parentPort.postMessage(readlinkSync("/proc/thread-self").split("/").at(-1));
  const never = new Int32Array(new SharedArrayBuffer(4));
  const othersMs = (all = process.cpuUsage(), own = process.threadCpuUsage()) =>
    (all.user + all.system - own.user - own.system) / 1000;
  for (let isBusy = false; ; ) {
    const before = othersMs();
    if (isBusy) for (let n = 0; n < 1000; n++) Atomics.wait(never, 0, 0, 0.1);
    else Atomics.wait(never, 0, 0, 50);
    isBusy = othersMs() - before > 5;
  }`;

/** From now on this process gets only the CPU that others leave. On Linux, any of them also interrupts it at once. */
export async function runWhenIdle(): Promise<void> {
  if (process.platform !== "linux") return setPriority(19);
  const { default: koffi } = await import("koffi");
  const setScheduler = koffi.load(null).func("int sched_setscheduler(int thread, int policy, const int *priority)");
  const pacer = new Worker(PACER, { eval: true, execArgv: [] });
  const [pacerId] = await once(pacer, "message");
  pacer.unref();
  // It is set for each thread, and later ones inherit it. Where that is forbidden, a low priority is the next best.
  const threads = readdirSync("/proc/self/task").filter((thread) => thread !== pacerId);
  if (threads.map((thread) => setScheduler(Number(thread), SCHED_IDLE, [0])).includes(-1)) setPriority(19);
}
