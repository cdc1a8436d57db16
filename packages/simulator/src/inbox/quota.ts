import type { SesError } from "./send-email.ts";

export interface Limits {
  perSecond: number;
  /** -1 is no limit, as SES puts it. */
  perDay: number;
}

/** An account's sending limits. Each recipient counts, and the day is as long as the stand-in runs. */
export class Quota {
  readonly limits: Limits;
  used = 0;
  #lastSecond: number[] = [];

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** SES drops a mail that is past either limit. */
  take(recipients: number): SesError | undefined {
    const { perSecond, perDay } = this.limits;
    const nowMs = performance.now();
    const throttled = (message: string): SesError => ({ status: 400, code: "Throttling", message });
    this.#lastSecond = this.#lastSecond.filter((atMs) => atMs > nowMs - 1000);
    if (perDay >= 0 && this.used + recipients > perDay) return throttled("Daily message quota exceeded.");
    if (this.#lastSecond.length >= perSecond) return throttled("Maximum sending rate exceeded.");
    this.#lastSecond.push(...Array<number>(recipients).fill(nowMs));
    this.used += recipients;
    return undefined;
  }
}
