import { readdirSync } from "node:fs";
import { setPriority } from "node:os";

const SCHED_IDLE = 5;

/** From now on this process gets only the CPU that others leave. On Linux, any of them also interrupts it at once. */
export async function runWhenIdle(): Promise<void> {
  if (process.platform !== "linux") return setPriority(19);
  const { default: koffi } = await import("koffi");
  const setScheduler = koffi.load(null).func("int sched_setscheduler(int thread, int policy, const int *priority)");
  // It is set for each thread, and later ones inherit it. Where that is forbidden, a low priority is the next best.
  const results = readdirSync("/proc/self/task").map((thread) => setScheduler(Number(thread), SCHED_IDLE, [0]));
  if (results.includes(-1)) setPriority(19);
}
