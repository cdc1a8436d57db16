import { createHash } from "node:crypto";

/** Uniform in [0, 1). */
export type Random = () => number;

/** Each name has its own stream, so listing one more asset changes no other asset's numbers. */
export function seededRandom(seed: number, name: string): Random {
  let state = createHash("sha256").update(`${seed}:${name}`).digest().readInt32LE() || 1;
  return () => {
    // xorshift32
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Bell-shaped with variance 1, and never beyond 3, so the market has no accidental outliers. */
export function shock(random: Random): number {
  return 2 * (random() + random() + random()) - 3;
}
