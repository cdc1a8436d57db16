import { PROFILE_NAMES } from "@tickwell/analytics";
import { RefusalError } from "@tickwell/core/errors";
import { field, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Turns } from "@tickwell/core/turns";
import { Type } from "typebox";
import type { Desk } from "../desk.ts";
import { ownerOf } from "../http/callers.ts";
import { byCaller, query } from "../http/schemas.ts";
import { readOrder } from "./order.ts";
import { Report, USUAL_DAYS } from "./report.ts";

const ONE_FOR_EACH = {
  ...{ running: 1, waiting: 0, waitMs: 0 },
  refusal: () => new RefusalError("rate_limited", "Your last backtest is still running. Wait for it.", 5),
};
const ONE_AT_A_TIME = {
  ...{ running: 1, waiting: 8, waitMs: 20_000 },
  refusal: () => new RefusalError("overloaded", "Other backtests are running. Try again shortly.", 10),
};

const RUN = {
  ...byCaller("Signals"),
  summary: "Backtest the signal engine",
  description: `Runs the live engine over stored 5m candles, beside random entries and buy-and-hold. Without \`from\`, it takes the last ${USUAL_DAYS} days that BTC has candles for.`,
  reads: {
    body: Type.Object({
      symbols: Type.Optional(field.texts("Every ticker by default. BTC is always among them.", ["ETH", "SOL"])),
      from: query.from,
      to: query.to,
      profile: query.choice(PROFILE_NAMES, "`mid` by default."),
      fee_pct: Type.Optional(field.number("Each way, and 0.1 by default.", 0.1)),
      slippage_pct: Type.Optional(field.number("Each way, and 0.05 by default.", 0.05)),
    }),
  },
  errors: [...byCaller("Signals").errors, "unknown_asset", "too_large"],
  response: { 200: Report },
} satisfies RouteSchema;

export const backtestRoutes: Plugin<Desk> = async (app, { worker, clock }) => {
  const [callers, all] = [new Turns(clock, () => ONE_FOR_EACH), new Turns(clock, () => ONE_AT_A_TIME)];
  app.post("/backtest", { schema: RUN }, async (request) => {
    const order = readOrder(request.body);
    return callers.run(ownerOf(request), () => all.run("backtests", () => worker.backtest(order)));
  });
};
