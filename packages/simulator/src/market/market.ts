import { LEVELS, type Level, STABLECOINS } from "./levels.ts";
import { seededRandom } from "./random.ts";

const SECONDS_PER_DAY = 86_400;
const DAY_MS = SECONDS_PER_DAY * 1000;
/** The slowest wave of a price lasts 2^25 s, about a year. That of a stablecoin lasts a minute. */
const OCTAVES = { free: 26, pegged: 7 };

/** From -1 to 1, and fixed by its arguments. */
export function noise(seed: number, index: number): number {
  let hash = Math.imul(seed ^ index, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) / 2 ** 31;
}

/**
 * A log-price that looks like a random walk, but is a function of the time: waves of every length, each as high as the
 * root of its length. So history, live trades and a restarted simulator all agree.
 */
function path(seed: number, dailyVolatility: number, octaves: number): (seconds: number) => number {
  const waves = Array.from({ length: octaves }, (_, octave) => ({
    seed: (noise(seed, octave) * 2 ** 31) | 0,
    perSecond: 2 ** -octave,
    height: 0.6 * dailyVolatility * Math.sqrt(2 ** octave / SECONDS_PER_DAY),
  }));
  return (seconds) => {
    let value = 0;
    for (const wave of waves) {
      const place = seconds * wave.perSecond + wave.seed / 2 ** 31;
      const knot = Math.floor(place);
      const before = noise(wave.seed, knot);
      value += wave.height * (before + (place - knot) * (noise(wave.seed, knot + 1) - before));
    }
    return value;
  };
}

export interface Asset extends Level {
  pegged: boolean;
  /** For numbers of its own. */
  seed: number;
  /** It has no candles before this. */
  listedAtMs: number;
  /** The fair price now. */
  usdPrice(): number;
  usdPriceAt(timeMs: number): number;
}

/** The fair prices that every venue trades around. */
export class Market {
  readonly seed: number;
  /** Prices hold still between changes of this. */
  nowMs: number;
  readonly #epochMs: number;
  readonly #assets = new Map<string, Asset>();
  readonly #common: (seconds: number) => number;

  /** At `epochMs`, each asset stands at its level. */
  constructor(seed: number, epochMs: number) {
    this.seed = seed;
    this.nowMs = epochMs;
    this.#epochMs = epochMs;
    this.#common = path(this.#seedOf("common factor"), 0.025, OCTAVES.free);
  }

  asset(ticker: string): Asset {
    const asset = this.#assets.get(ticker) ?? this.#create(ticker);
    this.#assets.set(ticker, asset);
    return asset;
  }

  #create(ticker: string): Asset {
    const level = LEVELS.get(ticker) ?? {
      usd: 10 ** (4 * seededRandom(this.seed, `level ${ticker}`)() - 2),
      rank: LEVELS.size,
    };
    const [pegged, seed] = [STABLECOINS.has(ticker), this.#seedOf(ticker)];
    const own = pegged ? path(seed, 0.002, OCTAVES.pegged) : path(seed, 0.01 * level.rank ** 0.3, OCTAVES.free);
    const logPrice = (seconds: number): number => own(seconds) + (pegged ? 0 : this.#common(seconds));
    const atEpoch = pegged ? 0 : logPrice(0);
    const usdPriceAt = (timeMs: number): number =>
      level.usd * Math.exp(logPrice((timeMs - this.#epochMs) / 1000) - atEpoch);
    let latest = { timeMs: Number.NaN, price: 0 };
    const usdPrice = (): number => {
      if (latest.timeMs !== this.nowMs) latest = { timeMs: this.nowMs, price: usdPriceAt(this.nowMs) };
      return latest.price;
    };
    const listedAtMs = this.#epochMs - (900 - 4 * level.rank) * DAY_MS;
    return { ...level, pegged, seed, listedAtMs, usdPrice, usdPriceAt };
  }

  #seedOf(name: string): number {
    return (seededRandom(this.seed, `walk ${name}`)() * 2 ** 32) | 0;
  }
}
