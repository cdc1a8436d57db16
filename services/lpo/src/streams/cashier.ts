import type { Refusal } from "@tickwell/core/errors";
import type { ApiKey } from "@tickwell/core/keys";
import type { Allowance, Verdict } from "@tickwell/core/limits";
import type { Channel } from "@tickwell/core/usage";
import { answerCounter, type DeskDependencies, UNRECORDED } from "../prices/desk.ts";

/** Takes a stream's requests from the same limits, and records them in the same spool, as any other. */
export class Cashier {
  readonly #dependencies: DeskDependencies;
  readonly #answers: ReturnType<typeof answerCounter>;

  constructor(dependencies: DeskDependencies) {
    this.#dependencies = dependencies;
    this.#answers = answerCounter(dependencies.metrics);
  }

  /** Unless the verdict refuses it, `settle` must follow. */
  async take(key: ApiKey): Promise<{ allowance: Allowance; verdict: Verdict }> {
    const { keys, limiter, clock } = this.#dependencies;
    const nowMs = clock.now();
    const allowance = limiter.allowanceOf(keys.passOf(key), nowMs);
    return { allowance, verdict: keys.paymentDue(key, nowMs) ?? (await allowance.take(nowMs)) };
  }

  /** Bills what was taken, with the assets' prices as they are now. If none has one, the quota goes back. */
  settle(allowance: Allowance, channel: Channel, assets: string[]): "paid" | "free" | Refusal {
    const { market, meter, clock } = this.#dependencies;
    const nowMs = clock.now();
    // A request is billed in the month whose quota it took.
    const timeMs = Math.min(nowMs, allowance.month.endMs - 1);
    const prices = assets.flatMap((asset) => market.latest(asset, nowMs)?.readAt(nowMs) ?? []);
    if (prices.length > 0 && meter.isWritten(meter.record(allowance.pass.id, channel, timeMs, prices))) {
      this.#answers(channel.transport, "success").count++;
      return "paid";
    }
    allowance.refund(timeMs);
    return prices.length > 0 ? UNRECORDED : "free";
  }

  recordRefusal(keyId: string, channel: Channel, { code }: Refusal, asked: string): void {
    const { meter, clock } = this.#dependencies;
    meter.recordRefusal(keyId, channel, clock.now(), code, asked);
    this.#answers(channel.transport, code).count++;
  }
}
