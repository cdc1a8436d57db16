import { type Costs, PROFILE_NAMES, type ProfileName, USUAL_COSTS } from "@tickwell/analytics";
import { invalid, readChoice, readNumber, readObject, readRange, readText } from "../http/input.ts";

const MAX_COST_PCT = 5;
const MAX_SYMBOLS = 500;

export interface BacktestOrder extends Costs {
  /** As typed. None stands for every ticker. */
  symbols: string[];
  fromMs?: number | undefined;
  untilMs?: number | undefined;
  profile: ProfileName;
}

/** From a request's body, or a command's flags. */
export function readOrder(given: unknown): BacktestOrder {
  const body = readObject("The body", given ?? {}, ["symbols", "from", "to", "profile", "fee_pct", "slippage_pct"]);
  const symbols = [body.symbols].flat().flatMap(
    (each) =>
      readText("symbol", each)
        ?.split(/[\s,;]+/)
        .filter(Boolean) ?? [],
  );
  if (symbols.length > MAX_SYMBOLS) throw invalid(`Name at most ${MAX_SYMBOLS} symbols, or none for every ticker.`);
  function cost(name: keyof Costs): number {
    const text = readText(name, body[name])?.replace(/\s*%$/, "");
    const percent = readNumber(name, text) ?? USUAL_COSTS[name];
    if (percent < 0 || percent > MAX_COST_PCT) throw invalid(`${name} must be from 0 to ${MAX_COST_PCT}: 0.1 is 0.1%.`);
    return percent;
  }
  return {
    ...{ symbols, ...readRange(body), profile: readChoice("profile", body.profile, PROFILE_NAMES) ?? "mid" },
    ...{ fee_pct: cost("fee_pct"), slippage_pct: cost("slippage_pct") },
  };
}
