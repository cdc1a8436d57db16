import { Chore } from "../chores/index.ts";
import { keptFor } from "../clock/index.ts";
import { followParameters, type Parameters } from "../config/index.ts";
import type { Row } from "../db/index.ts";
import { destinationOf, MAX_ATTEMPTS } from "../mailer/attempts.ts";
import type { MailerOptions } from "../mailer/mailer.ts";
import type { RawMail } from "../mailer/mime.ts";
import { causeOf, isHeldBack, isRefusedForGood, type Quota, Ses } from "../mailer/ses.ts";
import { senderOf } from "../mailer/written.ts";
import { claimDeliveries, type Delivery, finishIfDone, type Outcome, recordDelivery } from "./deliveries.ts";
import { personalise, readEditions } from "./editions.ts";

/** On each node. So a node that dies repeats at most this many mails. */
export const MAX_IN_FLIGHT = 10;
/** How often to look for retries, and for what a dead node left. A campaign's start is announced. */
const POLL_MS = 5000;
const QUOTA_KEPT_MS = 10_000;

export type CampaignOptions = MailerOptions;
type Compose = (delivery: Delivery) => Omit<RawMail, "to">;

/** Sends the campaigns that are under way, oldest first, together with every other node that does. */
export async function startCampaigns(options: CampaignOptions): Promise<AsyncDisposable> {
  const { db, changes, clock, log, metrics, publicUrl } = options;
  const ses = new Ses(options);
  const tally = metrics.counter("newsletter_attempts_total", "Attempts to send a newsletter to a subscriber", [
    "outcome",
  ]);
  const [stopping, cutOff] = [new AbortController(), new AbortController()];
  const readQuota = keptFor(QUOTA_KEPT_MS, clock, () => ses.quota(cutOff.signal));
  let parameters: Parameters;
  /** After an error, going on would spend an attempt of everyone who waits. */
  let restsUntilMs = 0;
  const rest = (): void => {
    restsUntilMs = clock.now() + POLL_MS;
  };
  const goesOn = (): boolean =>
    parameters.feature_newsletters && clock.now() >= restsUntilMs && !stopping.signal.aborted;

  async function attempt(delivery: Delivery, compose: Compose): Promise<Outcome> {
    if (delivery.bar) return { outcome: "skipped", cause: `The address ${delivery.bar}.` };
    const to = destinationOf(delivery.email, delivery.attempts);
    if (typeof to !== "string") return to;
    try {
      await ses.sendRaw(to, { ...compose(delivery), to: [to] }, cutOff.signal);
      return { outcome: "sent" };
    } catch (error) {
      const cause = causeOf(error);
      if (isRefusedForGood(error)) return { outcome: "failed", cause };
      rest();
      if (isHeldBack(error)) return { outcome: "throttled", cause };
      return { outcome: delivery.attempts === MAX_ATTEMPTS ? "failed" : "retried", cause };
    }
  }

  async function deliver(delivery: Delivery, compose: Compose): Promise<void> {
    const result = await attempt(delivery, compose);
    try {
      await recordDelivery(db, delivery, result, clock.now());
      tally(result.outcome).count++;
    } catch (error) {
      rest();
      log.warn({ cause: causeOf(error) }, "Could not record a newsletter's delivery; it will be tried again");
    }
  }

  /** The share of SES's limits that is left for newsletters, or why there is none. */
  async function allowance(): Promise<{ quota: Quota; left: number; perSecond: number } | string> {
    try {
      const quota = await readQuota();
      const share = parameters.newsletter_share_percent / 100;
      const left = Math.floor(quota.perDay * share) - quota.used;
      if (left < 1) return "Its share of SES's daily quota is used up. It goes on as that frees.";
      return { quota, left, perSecond: quota.perSecond * share };
    } catch (error) {
      return `SES's limits could not be read: ${causeOf(error)}`;
    }
  }

  /** Starts each mail as soon as there is room and a turn for it, until none is due. */
  async function sendDue(newsletterId: string, compose: Compose, inFlight: Set<Promise<void>>): Promise<void> {
    while (goesOn()) {
      const allowed = await allowance();
      if (typeof allowed === "string") {
        await Promise.all(inFlight);
        await db.updateTable("newsletters").set({ held_up_by: allowed }).where("id", "=", newsletterId).execute();
        return;
      }
      const wanted = Math.min(MAX_IN_FLIGHT - inFlight.size, allowed.left);
      const claimed = await claimDeliveries(db, { newsletterId, wanted, perSecond: allowed.perSecond }, clock.now);
      if ("waitMs" in claimed) {
        await pause(claimed.waitMs);
        continue;
      }
      if (claimed.length === 0) return;
      allowed.quota.used += claimed.length;
      for (const delivery of claimed) {
        const sending = deliver(delivery, compose).finally(() => inFlight.delete(sending));
        inFlight.add(sending);
      }
      // Half empty, so that one claim serves several mails.
      while (inFlight.size > MAX_IN_FLIGHT / 2) await Promise.race(inFlight);
    }
  }

  function pause(ms: number): Promise<void> {
    const { promise, resolve } = Promise.withResolvers<void>();
    const end = (): void => resolve();
    const cancel = clock.after(stopping.signal.aborted ? 0 : ms, end);
    stopping.signal.addEventListener("abort", end);
    return promise.finally(() => {
      cancel();
      stopping.signal.removeEventListener("abort", end);
    });
  }

  async function work(newsletter: Row<"newsletters">): Promise<void> {
    const [editionIn, sender] = [await readEditions(db, newsletter, log), await senderOf(db, newsletter.sender_id)];
    const compose: Compose = (reader) => ({
      ...personalise(editionIn(reader.preferred_lang), reader, publicUrl()),
      sender,
    });
    const inFlight = new Set<Promise<void>>();
    await sendDue(newsletter.id, compose, inFlight).finally(() => Promise.all(inFlight));
    await finishIfDone(db, newsletter.id, clock.now());
  }

  await followParameters(options, (current) => {
    parameters = current;
  });
  const chore = new Chore("newsletters", POLL_MS, options, async () => {
    const underWay = db.selectFrom("newsletters").selectAll().where("status", "=", "sending").orderBy("position");
    for (const newsletter of await underWay.execute()) if (goesOn()) await work(newsletter);
  });
  await changes.follow("newsletters", async () => void chore.wake());

  return {
    async [Symbol.asyncDispose]() {
      stopping.abort();
      await chore.stop(async () => {});
      cutOff.abort();
      ses[Symbol.dispose]();
    },
  };
}
