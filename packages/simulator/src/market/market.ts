import { LEVELS, type Level, STABLECOINS } from "./levels.ts";
import { type Random, seededRandom, shock } from "./random.ts";

const SECONDS_PER_DAY = 86_400;

/** A log-price that drifts back towards zero, so that a stack left running for weeks still looks plausible. */
class Walk {
  value = 0;
  readonly #random: Random;
  readonly #stepSize: number;
  readonly #retention: number;

  constructor(random: Random, dailyVolatility: number, memorySeconds: number) {
    this.#random = random;
    this.#stepSize = dailyVolatility / Math.sqrt(SECONDS_PER_DAY);
    this.#retention = 1 - 1 / memorySeconds;
  }

  step(): void {
    this.value = this.value * this.#retention + this.#stepSize * shock(this.#random);
  }
}

export interface Asset extends Level {
  pegged: boolean;
  /** The fair price now. */
  usdPrice(): number;
}

/** The fair prices that every venue trades around. */
export class Market {
  readonly seed: number;
  readonly #assets = new Map<string, Asset>();
  readonly #walks: Walk[] = [];
  readonly #common: Walk;

  constructor(seed: number) {
    this.seed = seed;
    this.#common = this.#walk("common factor", 0.025, 3 * SECONDS_PER_DAY);
  }

  asset(ticker: string): Asset {
    const asset = this.#assets.get(ticker) ?? this.#create(ticker);
    this.#assets.set(ticker, asset);
    return asset;
  }

  /** Moves every price on by one second. */
  step(): void {
    for (const walk of this.#walks) walk.step();
  }

  #create(ticker: string): Asset {
    const level = LEVELS.get(ticker) ?? {
      usd: 10 ** (4 * seededRandom(this.seed, `level ${ticker}`)() - 2),
      rank: LEVELS.size,
    };
    const pegged = STABLECOINS.has(ticker);
    const own = pegged
      ? this.#walk(ticker, 0.002, 60)
      : this.#walk(ticker, 0.01 * level.rank ** 0.3, 3 * SECONDS_PER_DAY);
    return { ...level, pegged, usdPrice: () => level.usd * Math.exp(own.value + (pegged ? 0 : this.#common.value)) };
  }

  #walk(name: string, dailyVolatility: number, memorySeconds: number): Walk {
    const walk = new Walk(seededRandom(this.seed, `walk ${name}`), dailyVolatility, memorySeconds);
    this.#walks.push(walk);
    return walk;
  }
}
