import type { Trade } from "./trade.ts";

/** Venues within this fraction of each other agree. */
const TOLERANCE = 0.02;

export interface Freshness {
  freshMs: number;
  recentMs: number;
}

interface Venue {
  trade: Trade;
  /** In USD. */
  price: number;
  fresh: boolean;
}

export interface Consensus {
  /** The venue whose trade is the price. */
  chosen: Venue;
  sources: number;
  disputed: boolean;
  venues: Venue[];
}

/** One price from each venue's last trade, or none if no trade is recent. docs/price-rule.md explains the steps. */
export function decidePrice(
  trades: Trade[],
  usdtRate: number,
  nowMs: number,
  { freshMs, recentMs }: Freshness,
): Consensus | undefined {
  const venues = trades.map((trade) => ({
    trade,
    price: inUsd(trade, usdtRate),
    fresh: nowMs - trade.timeMs <= freshMs,
  }));
  const fresh = venues.filter((venue) => venue.fresh);
  let recent = venues.filter(({ trade }) => nowMs - trade.timeMs <= recentMs);
  // On a book that is quiet everywhere, an old trade is still the last price if REST has just said so.
  if (recent.length === 0) recent = venues.filter(({ trade }) => nowMs - trade.confirmedAtMs <= recentMs);
  if (recent.length === 0) return undefined;

  const isConfirmed = (venue: Venue): boolean =>
    recent.length === 1 || recent.some((other) => other !== venue && isNear(venue.price, other.price));

  const pool = fresh.length > 0 && isConfirmed(median(fresh)) ? fresh : recent;
  const chosen = median(pool);
  const sources = pool.filter((venue) => isNear(venue.price, chosen.price)).length;
  return { chosen, sources, disputed: !isConfirmed(chosen), venues };
}

/** Both ends are inside it. */
export interface Band {
  low: number;
  high: number;
}

/**
 * False only if `decidePrice` cannot give a fresh price outside the band. It allocates nothing, so it suits every trade.
 * The price is a median, so it is past a line only if at least half of the fresh or of the recent venues are.
 */
export function mayBeOutside(trades: Trade[], usdtRate: number, nowMs: number, ages: Freshness, band: Band): boolean {
  return (
    isHalfOutside(trades, usdtRate, nowMs - ages.freshMs, band) ||
    isHalfOutside(trades, usdtRate, nowMs - ages.recentMs, band)
  );
}

function isHalfOutside(trades: Trade[], usdtRate: number, sinceMs: number, { low, high }: Band): boolean {
  let venues = 0;
  let above = 0;
  let below = 0;
  for (const { timeMs, listing, quotePrice } of trades) {
    if (timeMs < sinceMs) continue;
    const price = listing.quote === "USD" ? quotePrice : quotePrice * usdtRate;
    venues++;
    // The margin covers the rounding that `inUsd` does.
    if (price * (1 + 1e-10) > high) above++;
    if (price * (1 - 1e-10) < low) below++;
  }
  return venues > 0 && 2 * Math.max(above, below) >= venues;
}

/** The next moment at which the passing of time alone can change `decidePrice`'s answer. */
export function nextChangeMs(trades: Trade[], nowMs: number, { freshMs, recentMs }: Freshness): number {
  let next = Number.POSITIVE_INFINITY;
  for (const { timeMs, confirmedAtMs } of trades) {
    for (const lastMs of [timeMs + freshMs, timeMs + recentMs, confirmedAtMs + recentMs]) {
      if (lastMs >= nowMs) next = Math.min(next, lastMs + 1);
    }
  }
  return next;
}

/**
 * What a USDT is worth, from its USD books. It scales several venues at once, which then confirm each other. So a
 * price far from par needs a second venue's word, however old, and without that the one nearest to par is used.
 */
export function decideUsdtRate(trades: Trade[], nowMs: number, freshness: Freshness): number {
  const inDollars = trades.filter((trade) => trade.listing.quote === "USD");
  const consensus =
    decidePrice(inDollars, 1, nowMs, freshness) ??
    decidePrice(inDollars, 1, nowMs, { freshMs: 0, recentMs: Number.POSITIVE_INFINITY });
  if (!consensus) return 1;
  const { chosen, venues } = consensus;
  const isSeconded = venues.some((venue) => venue !== chosen && isNear(chosen.price, venue.price));
  if (isSeconded || (isNear(chosen.price, 1) && !consensus.disputed)) return chosen.price;
  const byDistance = (a: number, b: number): number => Math.abs(a - 1) - Math.abs(b - 1) || a - b;
  return venues.map((venue) => venue.price).sort(byDistance)[0] as number;
}

export function isNear(price: number, reference: number): boolean {
  // The margin keeps a gap of exactly 2% inside, whatever float rounding does.
  return Math.abs(price - reference) <= reference * (TOLERANCE + 1e-12);
}

/** Always a real trade, never an average: with an even count, the newer of the middle two. */
function median(venues: Venue[]): Venue {
  const sorted = venues.toSorted((a, b) => a.price - b.price || byAge(a, b));
  const upper = sorted[sorted.length >> 1] as Venue;
  const lower = sorted[(sorted.length - 1) >> 1] as Venue;
  return byAge(lower, upper) > 0 ? lower : upper;
}

function byAge({ trade: a }: Venue, { trade: b }: Venue): number {
  return a.timeMs - b.timeMs || (a.listing.exchange < b.listing.exchange ? 1 : -1);
}

export function inUsd({ listing, quotePrice }: Trade, usdtRate: number): number {
  if (listing.quote === "USD" || usdtRate === 1) return quotePrice;
  return Number((quotePrice * usdtRate).toPrecision(12));
}
