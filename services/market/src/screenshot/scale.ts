import type { ChartReading, Level } from "./reading.ts";

type Kind = ChartReading["scale"];

/** A straight line from a height to the price there, or to its logarithm. */
export class Scale {
  readonly kind: Kind;
  readonly #slope: number;
  readonly #atZero: number;

  /** By least squares. */
  constructor(kind: Kind, levels: readonly Level[]) {
    this.kind = kind;
    const mean = (of: (level: Level) => number) => levels.reduce((sum, level) => sum + of(level), 0) / levels.length;
    const [meanY, meanValue] = [mean(({ y }) => y), mean(({ price }) => this.#valueOf(price))];
    const covariance = mean(({ y, price }) => (y - meanY) * (this.#valueOf(price) - meanValue));
    this.#slope = covariance / mean(({ y }) => (y - meanY) ** 2);
    this.#atZero = meanValue - this.#slope * meanY;
  }

  get risesUpward(): boolean {
    return this.#slope < 0;
  }

  priceAt(y: number): number {
    const value = this.#atZero + this.#slope * y;
    return this.kind === "log" ? Math.exp(value) : value;
  }

  /** How many pixels a level lies from where its price belongs. */
  missOf({ price, y }: Level): number {
    return Math.abs((this.#valueOf(price) - this.#atZero) / this.#slope - y);
  }

  #valueOf(price: number): number {
    return this.kind === "log" ? Math.log(price) : price;
  }
}

export interface Fit {
  scale: Scale;
  used: Level[];
}

/**
 * The scale that explains the most of the axis. Each pair of labels proposes one, so a misread label, or one of another
 * pane, is outvoted and has no pull on the result.
 */
export function fitScale(labels: readonly Level[], tolerancePx: number): Fit | undefined {
  const [linear, log] = [bestFit("linear", labels, tolerancePx), bestFit("log", labels, tolerancePx)];
  if (!linear || !log) return linear ?? log;
  if (linear.used.length !== log.used.length) return supportOf(log.used) > supportOf(linear.used) ? log : linear;
  // Over a narrow range the two are alike, and linear is the commoner.
  return errorOf(linear) > 2 * errorOf(log) + 0.1 ? log : linear;
}

function bestFit(kind: Kind, labels: readonly Level[], tolerancePx: number): Fit | undefined {
  const on = (scale: Scale) => labels.filter((label) => scale.missOf(label) <= tolerancePx);
  let best: Level[] = [];
  for (const [index, first] of labels.entries()) {
    for (const second of labels.slice(index + 1)) {
      const scale = new Scale(kind, [first, second]);
      const used = scale.risesUpward ? on(scale) : [];
      if (supportOf(used) > supportOf(best)) best = used;
    }
  }
  if (best.length < 3) return undefined;
  const scale = new Scale(kind, best);
  return { scale, used: best };
}

/** Height counts as well as number, since the price pane is the tallest. */
function supportOf(used: readonly Level[]): number {
  const heights = used.map(({ y }) => y);
  return used.length < 3 ? 0 : (used.length - 2) * Math.sqrt(Math.max(...heights) - Math.min(...heights));
}

function errorOf({ scale, used }: Fit): number {
  return used.reduce((sum, label) => sum + scale.missOf(label), 0) / used.length;
}
