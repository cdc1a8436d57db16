import { hash } from "node:crypto";
import { type Level, last, orNull, type Setup, setups } from "@tickwell/analytics";
import { atr, FIELD_NAMES, FIELDS, levelsOf, RULES_VERSION, type Values } from "./fields.ts";
import { Study, type Subject } from "./study.ts";

/** A stored analysis with another one is out of date. */
export const RECIPE = hash("sha256", `${RULES_VERSION} ${FIELD_NAMES}`).slice(0, 12);

/** All that is precomputed from one series. */
export interface Analysis {
  /** When its newest candle opened. */
  timeMs: number;
  values: Values;
  /** One candle earlier, for crosses. */
  previous: Values;
  levels: Level[];
  setups: Setup[];
}

export function analyse(subject: Subject): Analysis {
  const study = new Study(subject);
  const levels = study.figure(levelsOf);
  return {
    timeMs: last(subject.bars.time),
    values: valuesOf(study),
    previous: valuesOf(study.before()),
    levels,
    setups: setups(levels, last(subject.bars.close), atr(study)),
  };
}

function valuesOf(study: Study): Values {
  const values: Values = {};
  for (const name of FIELD_NAMES) {
    const field = FIELDS[name];
    if ("ofCandles" in field) values[name] = orNull(field.ofCandles(study));
  }
  return values;
}
