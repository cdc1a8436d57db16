import ipaddr from "ipaddr.js";
import { LRUCache } from "lru-cache";
import { Refusal } from "../errors/index.ts";
import { TokenBucket } from "./token-bucket.ts";

/** Past this many, the address that has been quiet for longest is forgotten. */
const MAX_ADDRESSES = 10_000;

/** Limits calls that no quota covers, on this node alone. A caller is an address, or any other name. */
export class AddressLimiter {
  // By size, since `max` would set aside room for all of them at once.
  readonly #buckets = new LRUCache<string, TokenBucket>({ maxSize: MAX_ADDRESSES, sizeCalculation: () => 1 });
  readonly #rate: { perSecond: number; burst: number };

  constructor(rate: { perSecond: number; burst: number }) {
    this.#rate = rate;
  }

  take(address: string, nowMs: number): Refusal | undefined {
    const caller = networkOf(address);
    const bucket = this.#buckets.get(caller) ?? new TokenBucket(this.#rate.perSecond, this.#rate.burst, nowMs);
    this.#buckets.set(caller, bucket);
    if (bucket.take(nowMs)) return undefined;
    const seconds = Math.ceil(bucket.msUntilToken(nowMs) / 1000);
    return new Refusal("rate_limited", `Too many requests. Try again in ${seconds} s.`, seconds);
  }
}

/** One caller on IPv6 has a whole /64 to choose from. */
export function networkOf(address: string): string {
  if (!ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  return parsed.kind() === "ipv4" ? parsed.toString() : parsed.toByteArray().slice(0, 8).join();
}
