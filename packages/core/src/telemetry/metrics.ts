import { AggregatorRegistry, Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

type Labels = Record<string, string>;

/** One series of a counter. Counting is a bare `count++`; prom-client would hash the labels on every call. */
export interface Tally {
  count: number;
}

type Series = [labels: Labels, value: number];
type TallyOf = (...labelValues: string[]) => Tally;

export class Metrics {
  readonly registry = new Registry();
  readonly #counters = new Map<string, TallyOf>();
  readonly #readers = new Map<string, () => Series[]>();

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
    const labelsOf = (values: string[]): Labels =>
      Object.fromEntries(labelNames.map((label, n) => [label, values[n] ?? ""]));
    this.#readers.set(name, () => [...series.values()].map(({ labelValues, count }) => [labelsOf(labelValues), count]));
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

  /** Whether a counter or a gauge of that name is declared. */
  has(name: string): boolean {
    return this.#readers.has(name);
  }

  /** How many series it has. */
  count(name: string): number {
    return this.#readers.get(name)?.().length ?? 0;
  }

  /** Of its series that have these labels. */
  sum(name: string, wanted: Labels = {}): number {
    const isWanted = ([labels]: Series): boolean =>
      Object.entries(wanted).every(([label, value]) => labels[label] === value);
    return (this.#readers.get(name)?.() ?? []).filter(isWanted).reduce((sum, [, value]) => sum + value, 0);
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
  gauge(name: string, help: string, labelNames: string[], read: () => Series[]): void {
    this.#readers.set(name, read);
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

/** Every series of a process, as data that can be sent to another. */
export type Scrape = Awaited<ReturnType<Registry["getMetricsAsJSON"]>>;

/** In Prometheus's text format. A metric may come several times, with different labels. */
export async function exposition(scrape: Scrape): Promise<{ type: string; text: string }> {
  const registry = AggregatorRegistry.aggregate([scrape.map((metric) => ({ ...metric, aggregator: "first" }))]);
  return { type: registry.contentType, text: await registry.metrics() };
}
