import { once } from "node:events";

const SHUTDOWN_DEADLINE_MS = 20_000;

/** Starts something, and closes it when the process is told to stop, even if that happens while it is starting. */
export async function runUntilStopped(
  start: (stopping: AbortSignal) => Promise<AsyncDisposable>,
  drainMs = 0,
): Promise<void> {
  const deadlineMs = drainMs + SHUTDOWN_DEADLINE_MS;
  const controller = new AbortController();
  const stopping = controller.signal;
  const stopped = once(stopping, "abort");
  // A repeat is ignored: under npm, one Ctrl-C arrives twice.
  for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => controller.abort());
  process.channel?.unref();
  if (process.connected === false) controller.abort();

  void stopped.then(() => {
    setTimeout(() => {
      console.error(`Still stopping after ${deadlineMs / 1000} s; exiting anyway.`);
      process.exit(1);
    }, deadlineMs).unref();
  });

  try {
    await using _running = await start(stopping);
    await stopped;
  } catch (error) {
    if (error !== stopping.reason) throw error;
  }
}
