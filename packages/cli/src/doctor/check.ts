import type { Clock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import type { Database } from "@tickwell/core/db";

export const CHECK_NAMES = ["settings", "database", "valkey", "queue", "spool", "stripe", "mail", "feeds"] as const;
export type CheckName = (typeof CHECK_NAMES)[number];

export interface Finding {
  /** Only "fail" changes the exit code. */
  status: "ok" | "skip" | "warn" | "fail";
  message: string;
  /** Every warning and failure has one. */
  fix: string | null;
}

/** What is being examined: a deployment's environment, or a running local stack. */
export interface Subject {
  settings: Settings;
  /** The settings that cannot be used as they are given. Each holds its default in `settings`. */
  unusable: Map<keyof Settings, Finding>;
  /** Of a local stack. */
  folder: string | undefined;
}

export interface Context extends Subject {
  clock: Clock;
  /** Aborts when time is up. */
  signal: AbortSignal;
  /** Undefined unless it answers and is migrated. The database check says why not. */
  database(): Promise<Database | undefined>;
  /** Someone else's error, in words that hold no secret. */
  cause(error: unknown): string;
}

export interface Check {
  /** It is skipped if one of these is unusable: the default could be the wrong server to send a key to. */
  needs: (keyof Settings)[];
  /** The fix for a hang, and for any error that `run` does not explain. */
  otherwise: string;
  /** Only reads. What it has yielded is reported, even if it then hangs. */
  run(context: Context): AsyncGenerator<Finding>;
}

export const ok = (message: string): Finding => ({ status: "ok", message, fix: null });
export const skip = (message: string): Finding => ({ status: "skip", message, fix: null });
export const warn = (message: string, fix: string): Finding => ({ status: "warn", message, fix });
export const fail = (message: string, fix: string): Finding => ({ status: "fail", message, fix });

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}
