import { type ReactNode, useState } from "react";
import { REFRESH_MS, useInterval } from "../analysis/interval.tsx";
import { capitalised, formatValue } from "../analysis/values.tsx";
import { useApi } from "../api/queries.ts";
import { formatCount } from "../format/numbers.ts";
import { Score } from "../scores/score.tsx";
import { Card } from "../ui/card.tsx";
import { Options, Select } from "../ui/field.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Facts } from "../ui/stat.tsx";

const INDICATORS = {
  ...{
    rsi: "RSI",
    macd: "MACD",
    adx: "ADX",
    ema_cross: "EMA cross",
    ema: "EMA",
    sma: "SMA",
    bollinger: "Bollinger bands",
  },
  ...{ stochastic: "Stochastic", williams_r: "Williams %R", cci: "CCI", roc: "Rate of change", atr: "ATR", obv: "OBV" },
  ...{ vwap: "VWAP", cmf: "CMF", volume_channel: "Volume channel", volume_profile: "Volume profile" },
  ...{ pivot_points: "Pivot points", sharpe: "Risk ratios", all_time: "All-time range" },
};
const INITIALS = /\b(rsi|macd|adx|di|ema|sma|cci|roc|atr|obv|vwap|cmf|poc|ath|atl|[kdr]|[rs]\d)\b/g;
const PRICES = /^(ema|sma|atr|vwap|rolling|poc|pivot|[rs]\d|value_area_.*|.*_ema)$/;

export function IndicatorPanel({ symbol }: { symbol: string }): ReactNode {
  const [interval] = useInterval();
  const [type, setType] = useState("rsi");
  const query = useApi("GET /api/v1/indicators/{symbol}/{type}", {
    path: { symbol, type },
    query: { interval },
    refetchInterval: REFRESH_MS,
  });

  function shown(name: string, value: unknown): string {
    if (typeof value !== "number") return typeof value === "string" ? capitalised(value) : "Too little history";
    if (/period|returns|days/.test(name)) return formatValue(value, "days");
    if (name.endsWith("_pct") || name === "alpha") return formatValue(value, "percent");
    const isBand = /^(upper|middle|lower)$/.test(name);
    if (PRICES.test(name) || (isBand && type === "bollinger")) return formatValue(value, "price");
    return formatValue(value, isBand || name === "obv" ? "amount" : "number");
  }

  const picker = (
    <Select label="Indicator" hideLabel className="w-44" value={type} onChange={({ target }) => setType(target.value)}>
      <Options of={INDICATORS} />
    </Select>
  );
  return (
    <Card title="Indicators" actions={picker}>
      <Loaded query={query}>
        {({ values, score, period, bars_used }) => {
          const lines = Object.entries(values).filter(([, value]) => !Array.isArray(value));
          const label = (name: string) =>
            capitalised(
              name
                .replace("_pct", "")
                .replaceAll("_", " ")
                .replaceAll(INITIALS, (word) => word.toUpperCase()),
            );
          return (
            <>
              <Facts
                facts={{
                  ...Object.fromEntries(lines.map(([name, value]) => [label(name), shown(name, value)])),
                  Score: <Score score={score} />,
                }}
              />
              <p className="text-xs text-muted">
                From {formatCount(bars_used, "closed candle")}
                {period ? `, with a period of ${period}` : ""}.
              </p>
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}
