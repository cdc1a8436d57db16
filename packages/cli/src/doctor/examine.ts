import type { Clock } from "@tickwell/core/clock";
import type { Environment } from "@tickwell/core/config";
import { type Database, openDatabase, pendingMigrations } from "@tickwell/core/db";
import { type Check, type CheckName, type Context, type Finding, fail, skip } from "./check.ts";
import { database } from "./database.ts";
import { beforeAbort } from "./deadline.ts";
import { feeds } from "./feeds.ts";
import { mail } from "./mail.ts";
import { queue } from "./queue.ts";
import { causeWithout } from "./redact.ts";
import { type Report, reportOf } from "./report.ts";
import { settings } from "./settings.ts";
import { spool } from "./spool.ts";
import { stripe } from "./stripe.ts";
import { findSubject } from "./subject.ts";
import { valkey } from "./valkey.ts";

const CHECKS: Record<CheckName, Check> = { settings, database, valkey, queue, spool, stripe, mail, feeds };

/** After time is up, a check has this long to say what it was waiting for. */
const LAST_WORDS_MS = 250;

export interface Order {
  names: readonly CheckName[];
  environment: Environment;
  data: string | undefined;
  timeoutMs: number;
  clock: Clock;
}

/** Runs the checks side by side, and answers soon after `timeoutMs` at the latest. */
export async function examine({ names, environment, data, timeoutMs, clock }: Order): Promise<Report> {
  using parts = new DisposableStack();
  const abortAfter = (ms: number): AbortSignal => {
    const controller = new AbortController();
    parts.defer(clock.after(ms, () => controller.abort()));
    return controller.signal;
  };
  const signal = abortAfter(timeoutMs);
  const cutOff = abortAfter(timeoutMs + LAST_WORDS_MS);

  const subject = await findSubject({ environment, data, clock, signal });
  if ("status" in subject) return reportOf(undefined, [{ check: "settings", ...subject }]);

  const url = subject.settings.DATABASE_URL;
  let opening: Promise<Database | undefined> | undefined;
  const open = async (): Promise<Database | undefined> => {
    if (url === undefined) return undefined;
    const db = openDatabase(url, 2);
    // Not awaited: it waits for any query that hangs.
    parts.defer(() => void db.destroy().catch(() => {}));
    return (await beforeAbort(pendingMigrations(db), signal)).length === 0 ? db : undefined;
  };
  const context: Context = {
    ...subject,
    clock,
    signal,
    database: () => (opening ??= open().catch(() => undefined)),
    cause: causeWithout(subject.settings, environment),
  };

  const findingsOf = async (check: Check): Promise<Finding[]> => {
    const blocker = check.needs.find((name) => subject.unusable.has(name));
    if (blocker) {
      // Something must fail, also when the settings were not asked about.
      const reason = names.includes("settings") ? undefined : subject.unusable.get(blocker);
      return [reason ?? skip(`Not checked until ${blocker} is put right.`)];
    }
    const findings: Finding[] = [];
    const collect = async (): Promise<void> => {
      for await (const finding of check.run(context)) findings.push(finding);
    };
    try {
      await beforeAbort(collect(), cutOff);
      return findings;
    } catch (error) {
      const message = signal.aborted ? `No answer within ${timeoutMs / 1000} s` : context.cause(error);
      return [...findings, fail(`${message}.`, check.otherwise)];
    }
  };
  const all = names.map(async (check) => (await findingsOf(CHECKS[check])).map((finding) => ({ check, ...finding })));
  return reportOf(subject.folder, (await Promise.all(all)).flat());
}
