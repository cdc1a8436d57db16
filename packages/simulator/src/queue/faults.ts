import { seededRandom } from "../market/random.ts";

/** `failSends`, `loseAcks` and `duplicate` are probabilities. */
export interface QueueFaults {
  /** Every request gets a 503. */
  down?: boolean;
  /** A send gets a 500, and nothing is stored. */
  failSends?: number;
  /** A send is stored, and still gets a 500. */
  loseAcks?: number;
  /** A deleted message comes again, once at most. */
  duplicate?: number;
  /** Messages come in random order. */
  reorder?: boolean;
  seed?: number;
}

/** Each fault draws from its own stream, so the timing of receives does not change which sends fail. */
export function seededFaults(faults: QueueFaults) {
  const { down = false, reorder = false, seed = 1 } = faults;
  const chance = (name: "failSends" | "loseAcks" | "duplicate") => {
    const probability = faults[name] ?? 0;
    if (!(probability >= 0 && probability <= 1))
      throw new RangeError(`${name} must be from 0 to 1, not ${probability}`);
    const random = seededRandom(seed, name);
    return () => random() < probability;
  };
  return {
    down,
    failsSend: chance("failSends"),
    losesAck: chance("loseAcks"),
    duplicates: chance("duplicate"),
    shuffle: reorder ? seededRandom(seed, "reorder") : undefined,
  };
}

export type Faults = ReturnType<typeof seededFaults>;
