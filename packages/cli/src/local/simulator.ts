import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { OperatorError } from "@tickwell/core/errors";
import type { Methods } from "./simulator-process.ts";

const ENDED = "The simulator has stopped: start Tickwell again.";

/** The simulator's process. It ends when this one does, even after kill -9. */
export class Simulator implements AsyncDisposable {
  readonly #child: ChildProcess;
  readonly #exited: Promise<unknown>;
  readonly #pending = new Map<number, PromiseWithResolvers<unknown>>();
  #lastId = 0;
  #stopping = false;

  constructor(onCrash: (message: string) => void) {
    this.#child = fork(join(import.meta.dirname, "simulator-process.ts"), { detached: true, execArgv: [] });
    this.#child.on("message", ({ id, result, error }: { id: number; result?: unknown; error?: string }) => {
      if (error === undefined) this.#pending.get(id)?.resolve(result);
      else this.#pending.get(id)?.reject(new OperatorError(error));
      this.#pending.delete(id);
    });
    this.#exited = once(this.#child, "exit").then(() => {
      for (const { reject } of this.#pending.values()) reject(new OperatorError(ENDED));
      if (!this.#stopping) onCrash(ENDED);
    });
  }

  call<M extends keyof Methods>(method: M, argument: Parameters<Methods[M]>[0]): ReturnType<Methods[M]> {
    const answer = Promise.withResolvers<unknown>();
    const id = ++this.#lastId;
    this.#pending.set(id, answer);
    this.#child.send({ id, method, argument }, (error) => {
      if (!error) return;
      this.#pending.delete(id);
      answer.reject(new OperatorError(ENDED));
    });
    return answer.promise as ReturnType<Methods[M]>;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stopping = true;
    this.#child.kill("SIGKILL");
    await this.#exited;
  }
}
