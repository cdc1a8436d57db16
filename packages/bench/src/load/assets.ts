export interface Asset {
  ticker: string;
  /** The simulator's own price, to judge replies by. */
  usd: number;
}

const MIN_CYCLE_LENGTH = 2048;
/** Enough that the last item comes up too. */
const STEPS_PER_ITEM = 16;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Goes round and round one well-mixed order, in which the nth item comes up 1/n times as often as the first. */
export function rotation<T>(ranked: T[]): () => T {
  let total = 0;
  const bounds = ranked.map((_, index) => {
    total += 1 / (index + 1);
    return total;
  });
  const length = Math.max(MIN_CYCLE_LENGTH, STEPS_PER_ITEM * ranked.length);
  const cycle = Array.from({ length }, (_, step) => {
    const point = ((step * GOLDEN_RATIO) % 1) * total;
    return ranked[bounds.findIndex((bound) => point < bound)];
  });
  let step = 0;
  return () => cycle[step++ % length] as T;
}
