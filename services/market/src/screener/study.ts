import { type Bars, type Interval, type Lifetime, last, type Series, sliceBars } from "@tickwell/analytics";

export interface Subject {
  bars: Bars;
  interval: Interval;
  /** The benchmark's candles up to the same time. */
  benchmark: Bars;
  lifetime: Lifetime | undefined;
}

/** A number that a study gives. NaN is none. */
export type Reading = (study: Study) => number;

/** One series as of its newest candle, or of the one before. Whatever is computed from it is computed once. */
export class Study {
  readonly subject: Subject;
  /** The candles up to that moment. */
  readonly bars: Bars;
  readonly back: number;
  readonly #indicators: Map<object, unknown>;
  readonly #figures = new Map<object, unknown>();

  constructor(subject: Subject, back = 0, indicators = new Map<object, unknown>()) {
    this.subject = subject;
    this.bars = back === 0 ? subject.bars : sliceBars(subject.bars, 0, -back);
    this.back = back;
    this.#indicators = indicators;
  }

  /** An indicator's value never depends on a later candle, so the two share them. */
  before(): Study {
    return new Study(this.subject, this.back + 1, this.#indicators);
  }

  indicator<T>(compute: (bars: Bars) => T): T {
    if (!this.#indicators.has(compute)) this.#indicators.set(compute, compute(this.subject.bars));
    return this.#indicators.get(compute) as T;
  }

  /** For what has a value only at the end of its candles. */
  figure<T>(compute: (study: Study) => T): T {
    if (!this.#figures.has(compute)) this.#figures.set(compute, compute(this));
    return this.#figures.get(compute) as T;
  }
}

export function line(compute: (bars: Bars) => Series): Reading {
  return (study) => last(study.indicator(compute), study.back);
}

export function lines<Name extends string>(compute: (bars: Bars) => Record<Name, Series>): (name: Name) => Reading {
  return (name) => (study) => last(study.indicator(compute)[name], study.back);
}

export function figures<Name extends string>(compute: (study: Study) => Record<Name, number>): (name: Name) => Reading {
  return (name) => (study) => study.figure(compute)[name];
}
