import { type ChildProcess, spawn } from "node:child_process";
import type { Writable } from "node:stream";

/**
 * Each line names the processes that are running. The pipe ends when we do, however that happens. The tether of a local
 * daemon would not do: its watcher would join the process trees that tests inspect.
 */
const REAPER = 'while read -r line; do pids=$line; done; [ -z "$pids" ] || kill $pids';

const running = new Set<number>();
let reaper: Writable | undefined;

/** Stops a child if it outlives us. An interrupted test run calls no hooks, and Ctrl-C reaches no detached child. */
export function stopWithUs(child: ChildProcess): void {
  const { pid } = child;
  if (pid === undefined) return;
  running.add(pid);
  tellReaper();
  child.once("exit", () => {
    running.delete(pid);
    tellReaper();
  });
}

function tellReaper(): void {
  if (reaper === undefined) {
    const shell = spawn("/bin/sh", ["-c", REAPER], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
    shell.unref();
    reaper = shell.stdin.on("error", () => {});
  }
  reaper.write(`${[...running].join(" ")}\n`);
}
