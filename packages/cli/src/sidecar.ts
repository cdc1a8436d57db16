import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { flushCompileCache } from "node:module";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf, OperatorError, type Refusal, RefusalError } from "@tickwell/core/errors";

const LOADED_AFTER_MS = 3000;
const RESTART_MS = { first: 500, longest: 30_000 };

type Methods = Record<string, (argument: never) => Promise<unknown>>;

interface Call {
  id: number;
  method: string;
  argument: never;
}

/** The path for a URL without its extension, which differs between the source and the bundle. */
export function programAt(entry: URL): string {
  return fileURLToPath(entry) + extname(import.meta.filename);
}

/** In the sidecar's own process: answers calls until the parent ends. */
export function answerCalls(methods: Methods): void {
  // The parent may have gone while this process was still loading.
  if (!process.connected) process.exit();
  process.on("disconnect", () => process.exit());
  // A terminal or systemd signals every process at once. It is for the parent to decide when this one ends.
  for (const signal of ["SIGINT", "SIGHUP", "SIGTERM"]) process.on(signal, () => {});
  // Node writes its cache of compiled code on exit, but this process ends by SIGKILL.
  setTimeout(flushCompileCache, LOADED_AFTER_MS).unref();
  process.on("message", ({ id, method, argument }: Call) => {
    methods[method]?.(argument).then(
      (result) => process.send?.({ id, result }),
      (error: unknown) =>
        process.send?.({ id, error: error instanceof RefusalError ? error.refusal : messageOf(error) }),
    );
  });
}

/**
 * A process for work that must stay off the event loop that answers /price. It ends when this one does, even after
 * kill -9, and is started again if it crashes.
 */
export class Sidecar<M extends Methods> implements AsyncDisposable {
  readonly #name: string;
  readonly #entry: string;
  readonly #inSession: boolean;
  readonly #warn: (message: string) => void;
  readonly #pending = new Map<number, PromiseWithResolvers<unknown>>();
  readonly #setUps: (() => Promise<unknown>)[] = [];
  #child: ChildProcess;
  #lastId = 0;
  #crashes = 0;
  #restart: NodeJS.Timeout | undefined;
  #stopping = false;

  /**
   * `entry` is as for `programAt`. Linux shares the CPU out among sessions first, so a process must be `inSession` for
   * its priority to count against this one's. Otherwise it gets a session of its own.
   */
  constructor(name: string, entry: URL, warn: (message: string) => void, { inSession = false } = {}) {
    this.#inSession = inSession;
    this.#name = name;
    this.#entry = programAt(entry);
    this.#warn = warn;
    this.#child = this.#start();
  }

  call<Name extends keyof M & string>(method: Name, argument: Parameters<M[Name]>[0]): ReturnType<M[Name]> {
    const answer = Promise.withResolvers<unknown>();
    const id = ++this.#lastId;
    this.#pending.set(id, answer);
    this.#child.send({ id, method, argument }, (error) => {
      if (error) this.#settle(id, undefined, `The ${this.#name} has stopped.`);
    });
    return answer.promise as ReturnType<M[Name]>;
  }

  /** Runs `setUp` now, and again after every restart. */
  keep<T>(setUp: () => Promise<T>): Promise<T> {
    this.#setUps.push(setUp);
    return setUp();
  }

  /** As `keep`, for a caller that need not wait. If it fails, the process is started again. */
  keepInBackground(setUp: () => Promise<unknown>): void {
    const child = this.#child;
    this.keep(setUp).catch(() => child.kill("SIGKILL"));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stopping = true;
    clearTimeout(this.#restart);
    if (this.#child.kill("SIGKILL")) await once(this.#child, "exit");
  }

  #start(): ChildProcess {
    const execArgv = process.execArgv.filter((flag) => /^--(max-semi|heap-growing|no-allocation-site)/.test(flag));
    const child = fork(this.#entry, { detached: !this.#inSession, execArgv });
    child.on("message", ({ id, result, error }: { id: number; result?: unknown; error?: string | Refusal }) => {
      this.#settle(id, result, error);
    });
    child.on("error", (error) => this.#warn(`The ${this.#name} failed: ${error.message}`));
    child.on("exit", () => {
      for (const id of this.#pending.keys()) this.#settle(id, undefined, `The ${this.#name} has stopped.`);
      if (this.#stopping) return;
      this.#warn(`The ${this.#name} has stopped; starting it again`);
      const delayMs = Math.min(RESTART_MS.first * 2 ** this.#crashes++, RESTART_MS.longest);
      this.#restart = setTimeout(() => void this.#startAgain(), delayMs);
    });
    return child;
  }

  async #startAgain(): Promise<void> {
    const child = this.#start();
    this.#child = child;
    try {
      await Promise.all(this.#setUps.map((setUp) => setUp()));
      this.#crashes = 0;
    } catch (error) {
      if (!this.#stopping) this.#warn(messageOf(error));
      child.kill("SIGKILL");
    }
  }

  #settle(id: number, result: unknown, error: string | Refusal | undefined): void {
    if (error === undefined) this.#pending.get(id)?.resolve(result);
    else if (typeof error === "string") this.#pending.get(id)?.reject(new OperatorError(error));
    else this.#pending.get(id)?.reject(new RefusalError(error.code, error.detail, error.retryAfterSeconds));
    this.#pending.delete(id);
  }
}
