import type { Clock } from "../clock/index.ts";
import type { ChangeFeed, Database } from "../db/index.ts";
import { messageOf } from "../errors/index.ts";
import type { Logger, Metrics } from "../telemetry/index.ts";
import { claimMail, destinationOf, MAX_ATTEMPTS, type OutboxRow, type Result, recordAttempt } from "./attempts.ts";
import { compose } from "./compose.ts";
import { causeOf, isRefusedForGood, isUnverified, Ses, type SesOptions } from "./ses.ts";
import { hasBounced } from "./suppressions.ts";
import { composeWritten, WRITTEN } from "./written.ts";

/** How often to look for retries. New mail is announced. */
const POLL_MS = 5000;
/** How long a stop waits for a send that is under way. */
const STOP_MS = 3000;

export interface MailerOptions extends SesOptions {
  db: Database;
  changes: ChangeFeed;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
  /** The origin that links point to. It is asked for at each send. */
  publicUrl: () => string;
}

/** Sends the outbox, one mail at a time, together with every other node that does. */
export async function startMailer(options: MailerOptions): Promise<AsyncDisposable> {
  const { db, changes, clock, log, metrics } = options;
  const ses = new Ses(options);
  const tally = metrics.counter("mail_attempts_total", "Attempts to send a mail", ["outcome"]);
  const cutOff = new AbortController();
  let sending: Promise<void> | undefined;
  let [isBehind, isResting, isStopping] = [false, false, false];

  async function attempt(mail: OutboxRow): Promise<Result> {
    const to = destinationOf(mail.recipient, mail.attempts);
    if (typeof to !== "string") return to;
    // Anyone can type an address into a form, and SES suspends accounts that bounce. A receipt costs a payment.
    if (!mail.template_name.endsWith("Receipt") && (await hasBounced(db, to)))
      return { outcome: "skipped", cause: "The address bounced." };
    const isWritten = mail.template_name === WRITTEN;
    try {
      if (isWritten) await ses.sendRaw(to, await composeWritten(db, mail, to), cutOff.signal);
      else await ses.send(to, await compose(mail, options), cutOff.signal);
      return { outcome: "sent" };
    } catch (error) {
      // Whoever wrote a mail is there to see that its sender is wrong, and its retries would hold up receipts.
      const isLast = isRefusedForGood(error) || (isWritten && isUnverified(error)) || mail.attempts === MAX_ATTEMPTS;
      return { outcome: isLast ? "failed" : "retried", cause: causeOf(error) };
    }
  }

  /** False if nothing was due. */
  async function sendNext(): Promise<boolean> {
    const mail = await claimMail(db, clock.now());
    if (!mail) return false;
    const result = await attempt(mail);
    const about = { mail_id: mail.id, template: mail.template_name, attempt: mail.attempts, ...result };
    if (result.outcome === "failed") log.error(about, "Gave up on a mail");
    if (result.outcome === "retried") {
      log.warn(about, "Could not send a mail; will try again");
      // SES may be down or throttling. Going on would spend an attempt of every mail that waits.
      isResting = true;
    }
    await recordAttempt(db, mail, result, clock.now());
    tally(result.outcome).count++;
    return true;
  }

  async function sendAll(): Promise<void> {
    try {
      while (isBehind && !isResting && !isStopping) {
        isBehind = false;
        if (await sendNext()) isBehind = true;
      }
    } catch (error) {
      log.warn({ cause: messageOf(error) }, "Could not work the outbox; will try again");
    } finally {
      sending = undefined;
    }
  }

  function wake(): void {
    isBehind = true;
    sending ??= Promise.resolve().then(sendAll);
  }

  // It does not wait for the sending, so a slow SES holds up neither the start nor the feed.
  await changes.follow("mail", async () => wake());
  const stopPolling = clock.every(POLL_MS, () => {
    isResting = false;
    if (changes.connected) wake();
  });

  return {
    async [Symbol.asyncDispose]() {
      isStopping = true;
      stopPolling();
      const cancel = clock.after(STOP_MS, () => cutOff.abort());
      await sending;
      cancel();
      ses[Symbol.dispose]();
    },
  };
}
