import { onTestFinished } from "vitest";
import { systemClock } from "../../packages/core/src/clock/index.ts";
import { type MailerOptions, startMailer } from "../../packages/core/src/mailer/index.ts";
import { Metrics } from "../../packages/core/src/telemetry/index.ts";
import {
  type Inbox,
  type InboxOptions,
  startInbox,
  startTranslate,
  type TranslateOptions,
} from "../../packages/simulator/src/index.ts";
import { silentLog, testChanges } from "./stores.ts";

export async function testInbox(options: InboxOptions = {}): Promise<Inbox> {
  const inbox = await startInbox(options);
  onTestFinished(() => inbox.close());
  return inbox;
}

/** Sends a test database's outbox to `sesUrl` until the test ends. */
export async function testMailer(
  { url, db }: { url: string; db: MailerOptions["db"] },
  sesUrl: string,
  options: Partial<MailerOptions> = {},
): Promise<AsyncDisposable> {
  const mailer = await startMailer({
    db,
    changes: await testChanges(url),
    clock: systemClock,
    log: silentLog,
    metrics: new Metrics(),
    from: "Tickwell <billing@tickwell.example>",
    publicUrl: () => "https://tickwell.example",
    sesUrl,
    region: undefined,
    ...options,
  });
  onTestFinished(async () => await mailer[Symbol.asyncDispose]());
  return mailer;
}

export async function testTranslate(options: TranslateOptions = {}): Promise<string> {
  const standIn = await startTranslate(options);
  onTestFinished(() => standIn.close());
  return standIn.url;
}
