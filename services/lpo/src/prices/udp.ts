import type { Clock } from "@tickwell/core/clock";
import type { JsonService } from "@tickwell/core/udp";
import type { Answer, PriceDesk, Result } from "./desk.ts";
import { readAsset } from "./query.ts";

export function priceDatagrams(desk: PriceDesk, clock: Clock): JsonService<Answer> {
  // A batch takes well under a millisecond, so the clock is read once for all of it.
  let nowMs: number | undefined;
  return {
    name: "prices",
    maxWaiting: 20_000,
    answer: (secret, { asset }, address) => {
      nowMs ??= clock.now();
      return desk.answer({ secret, assets: readAsset(asset), transport: "udp", address, queryType: "price" }, nowMs);
    },
    endBatch() {
      nowMs = undefined;
    },
    reply: (answer) => desk.release(answer) as Result,
  };
}
