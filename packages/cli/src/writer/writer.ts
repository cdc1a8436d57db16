import { setTimeout as delay } from "node:timers/promises";
import type { Send } from "@tickwell/core/metering";
import type { Logger } from "@tickwell/core/telemetry";
import { Sidecar } from "../sidecar.ts";
import type { WriterMethods } from "./writer-process.ts";

/** At shutdown. Whatever is left after this stays in the queue. */
const FINISH_MS = 3000;

export interface Writer extends AsyncDisposable {
  write: Send;
}

/** Runs the usage writer in a process of its own. With a `queueUrl` it works that queue. */
export function startWriter(databaseUrl: string, queueUrl: string | undefined, log: Logger): Writer {
  const entry = new URL("writer-process", import.meta.url);
  const sidecar = new Sidecar<WriterMethods>("usage writer", entry, (message) => log.error(message));
  sidecar.keepInBackground(() => sidecar.call("open", { databaseUrl, queueUrl, logLevel: log.level }));
  return {
    write: (body) => sidecar.call("write", body),
    async [Symbol.asyncDispose]() {
      await using _stopped = sidecar;
      await Promise.race([
        sidecar.call("finish", undefined).catch(() => {}),
        delay(FINISH_MS, undefined, { ref: false }),
      ]);
    },
  };
}
