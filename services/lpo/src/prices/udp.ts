import type { JsonService } from "@tickwell/core/udp";
import type { Answer, PriceDesk, Result } from "./desk.ts";
import { readAsset } from "./query.ts";

export function priceDatagrams(desk: PriceDesk): JsonService<Answer> {
  return {
    name: "prices",
    maxWaiting: 20_000,
    answer: (secret, { asset }, address) =>
      desk.answer({ secret, assets: readAsset(asset), transport: "udp", address, queryType: "price" }),
    reply: (answer) => desk.release(answer) as Result,
  };
}
