import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { messageOf, OperatorError } from "@tickwell/core/errors";

const START_TIMEOUT_MS = 120_000;
const STOP_TIMEOUT_MS = 10_000;
const RESTART_DELAY_MS = 5000;
const MAX_RESTART_ATTEMPTS = 5;

/**
 * Runs a command tied to our life. A watcher reads a pipe that only we hold, and interrupts the command if the pipe
 * ends without a word, as it does when we are killed.
 */
const TETHER = '(read -r _ <&3 || kill -INT $$) & exec "$@" 3<&-';

export interface DaemonOptions {
  /** Names its log and pid files. */
  name: string;
  folder: string;
  command: string[];
  /** One of its arguments that no other process has. */
  marker: string;
  readyLine: RegExp;
  /** Runs before each start, once no earlier instance is left. */
  prepare?(): void;
  onCrash?(message: string): void;
  restartDelayMs?: number;
}

/** A server that the local stack runs. It is restarted if it crashes, but not if someone stops it on purpose. */
export class Daemon implements AsyncDisposable {
  readonly #options: DaemonOptions;
  readonly #pidFile: string;
  #child: ChildProcess | undefined;
  #wanted = false;
  #restart: NodeJS.Timeout | undefined;

  constructor(options: DaemonOptions) {
    this.#options = options;
    this.#pidFile = join(options.folder, `${options.name}.pid`);
  }

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  async start(): Promise<void> {
    const { name, folder, command, readyLine, prepare } = this.#options;
    this.#wanted = true;
    await this.#stopLeftover();
    if (!this.#wanted) return;
    prepare?.();

    const logFile = join(folder, `${name}.log`);
    const log = openSync(logFile, "w", 0o600);
    // Its own process group: Ctrl-C reaches only us, and we stop things in order.
    const child = spawn("/bin/sh", ["-c", TETHER, "sh", ...command], {
      cwd: "/",
      detached: true,
      stdio: ["ignore", log, log, "pipe"],
    });
    closeSync(log);
    this.#child = child;
    writeFileSync(this.#pidFile, String(child.pid));
    const tether = child.stdio[3] as NodeJS.WritableStream;
    tether.on("error", () => {});
    child.once("exit", () => {
      this.#child = undefined;
      tether.end("\n");
    });

    const deadline = Date.now() + START_TIMEOUT_MS;
    while (!readyLine.test(readFileSync(logFile, "utf8"))) {
      if (!this.#child || Date.now() > deadline) {
        child.kill("SIGKILL");
        const lastWords = readFileSync(logFile, "utf8").trim().split("\n").slice(-3).join(" ");
        throw new OperatorError(`${name} did not start (see ${logFile}): ${lastWords}`);
      }
      await delay(20);
    }
    child.once("exit", (code) => {
      if (code !== 0) this.#restartLater(`${name} crashed`, 1);
    });
  }

  async stop(): Promise<void> {
    this.#wanted = false;
    clearTimeout(this.#restart);
    const child = this.#child;
    if (child) {
      const force = setTimeout(() => child.kill("SIGKILL"), STOP_TIMEOUT_MS);
      child.kill("SIGINT");
      // In case it was suspended.
      child.kill("SIGCONT");
      await once(child, "close");
      clearTimeout(force);
    }
    rmSync(this.#pidFile, { force: true });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  #restartLater(cause: string, attempt: number): void {
    if (!this.#wanted) return;
    const givesUp = attempt > MAX_RESTART_ATTEMPTS;
    const { onCrash, restartDelayMs = RESTART_DELAY_MS } = this.#options;
    onCrash?.(`${cause}; ${givesUp ? "giving up" : `starting it again in ${restartDelayMs / 1000} s`}`);
    if (givesUp) return;
    this.#restart = setTimeout(() => {
      this.start().catch((error: unknown) => this.#restartLater(messageOf(error), attempt + 1));
    }, restartDelayMs);
  }

  /** The instance of a killed stack may still be shutting down. Its pid may also be someone else's by now. */
  async #stopLeftover(): Promise<void> {
    const pid = existsSync(this.#pidFile) ? Number(readFileSync(this.#pidFile, "utf8")) : 0;
    const deadline = Date.now() + STOP_TIMEOUT_MS;
    while (pid > 0 && `${commandLineOf(pid)} `.includes(` ${this.#options.marker} `)) {
      try {
        process.kill(pid, Date.now() > deadline ? "SIGKILL" : "SIGINT");
      } catch {
        return;
      }
      await delay(50);
    }
  }
}

/** Empty if there is no such process. */
function commandLineOf(pid: number): string {
  if (process.platform !== "linux") {
    return spawnSync("ps", ["-ww", "-o", "command=", "-p", String(pid)], { encoding: "utf8" }).stdout.trim();
  }
  try {
    return readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ");
  } catch {
    return "";
  }
}
