import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

type Labels = Record<string, string>;

/** One series of a counter. Counting is a bare `count++`; prom-client would hash the labels on every call. */
export interface Tally {
  count: number;
}

type TallyOf = (...labelValues: string[]) => Tally;

export class Metrics {
  readonly registry = new Registry();
  readonly #counters = new Map<string, TallyOf>();

  includeProcess(): void {
    collectDefaultMetrics({ register: this.registry });
  }

  /** Declares a counter, or finds the one of that name. The result gives the tally for some label values: keep it, on a busy path. */
  counter(name: string, help: string, labelNames: string[] = []): TallyOf {
    const declare = this.#counters.get(name) ?? this.#newCounter(name, help, labelNames);
    this.#counters.set(name, declare);
    return declare;
  }

  #newCounter(name: string, help: string, labelNames: string[]): TallyOf {
    const series = new Map<string, Tally & { labelValues: string[] }>();
    new Counter({
      name: `tickwell_${name}`,
      help,
      labelNames,
      registers: [this.registry],
      collect() {
        this.reset();
        for (const { labelValues, count } of series.values()) this.labels(...labelValues).inc(count);
      },
    });
    return (...labelValues) => {
      const id = labelValues.join();
      const tally = series.get(id) ?? { labelValues, count: 0 };
      series.set(id, tally);
      return tally;
    };
  }

  /** Faults of ours in the background, where no caller gets a 500 for them. */
  errorsOf(component: string): Tally {
    return this.counter("errors_total", "Unexpected errors in background work", ["component"])(component);
  }

  /** Declares a histogram. The result records one value. */
  histogram(name: string, help: string, buckets: number[]): (value: number) => void {
    const histogram = new Histogram({ name: `tickwell_${name}`, help, buckets, registers: [this.registry] });
    return (value) => histogram.observe(value);
  }

  /** Declares a gauge that is read when it is scraped. */
  gauge(name: string, help: string, labelNames: string[], read: () => [labels: Labels, value: number][]): void {
    new Gauge({
      name: `tickwell_${name}`,
      help,
      labelNames,
      registers: [this.registry],
      collect() {
        this.reset();
        for (const [labels, value] of read()) this.set(labels, value);
      },
    });
  }
}
