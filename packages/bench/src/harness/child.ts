import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Bench } from "./bench.ts";

export const ROOT = join(import.meta.dirname, "../../../..");

const STOP_TIMEOUT_MS = 10_000;
const KEPT_OUTPUT_CHARACTERS = 64 * 1024;

export interface ChildOptions {
  name: string;
  core: number;
  /** What follows `node`. */
  args: string[];
  env?: Record<string, string>;
  /** Keeps it in our session, so that the scheduler weighs its priorities against ours. Ctrl-C then reaches it too. */
  inSession?: boolean;
}

/** No `.env`, NODE_OPTIONS or setting of the developer's reaches a process that is started with these. */
export function isolated(folder: string, env: Record<string, string> = {}): { cwd: string; env: NodeJS.ProcessEnv } {
  return { cwd: folder, env: { PATH: process.env.PATH, HOME: process.env.HOME, ...env } };
}

/** Gives what a script prints. An upload goes this way, or its own work would count as the wait of a probe beside it. */
export async function onLoadCore({ cores }: Bench, script: string, args: string[]): Promise<string> {
  return (await promisify(execFile)("taskset", ["-c", String(cores.load), process.execPath, "-e", script, ...args]))
    .stdout;
}

/** A Node process on one core. If it ends by itself, the run fails. */
export class Child implements AsyncDisposable {
  readonly #bench: Bench;
  readonly #name: string;
  readonly #process: ChildProcess;
  readonly #ended: Promise<unknown>;
  #output = "";
  #stopping = false;

  constructor(bench: Bench, { name, core, args, env, inSession }: ChildOptions) {
    this.#bench = bench;
    this.#name = name;
    // Detached, so that Ctrl-C reaches only us. Each child stops when the IPC channel closes, even after kill -9.
    this.#process = spawn("taskset", ["-c", String(core), process.execPath, ...args], {
      ...isolated(bench.folder, env),
      detached: !inSession,
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    for (const stream of [this.#process.stdout, this.#process.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => {
        this.#output = (this.#output + text).slice(-KEPT_OUTPUT_CHARACTERS);
      });
    }
    this.#ended = once(this.#process, "close").then(([code, signal]) => {
      if (!this.#stopping) bench.run.fail(`${name} ended (${signal ?? code}):\n${this.#output.slice(-2000)}`);
    }, bench.run.fail);
  }

  get pid(): number {
    return this.#process.pid as number;
  }

  /** Waits until the process has printed a match. */
  async printed(pattern: RegExp): Promise<string> {
    await this.#bench.run.until(`${this.#name} to start`, () => pattern.test(this.#output));
    return pattern.exec(this.#output)?.[0] ?? "";
  }

  /** The fields of its "Listening" log line. */
  async listening<Fields = { url: string }>(): Promise<Fields> {
    return JSON.parse(await this.printed(/\{.*"msg":"Listening".*\}(?=\n)/));
  }

  /** The answer of its `onAsk`. */
  async ask<Answer>(): Promise<Answer> {
    this.#process.send("?");
    const [answer] = await this.#bench.run.expect(`${this.#name} to answer`, once(this.#process, "message"));
    return answer;
  }

  /** For its `onOrder`. */
  order(what: string): void {
    this.#process.send(what);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stopping = true;
    using _force = setTimeout(() => this.#process.kill("SIGKILL"), STOP_TIMEOUT_MS);
    this.#process.kill("SIGTERM");
    await this.#ended;
  }
}
