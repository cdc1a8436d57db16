import type { ChangeFeed, Database } from "../db/index.ts";
import { OperatorError } from "../errors/index.ts";
import type { Logger } from "../telemetry/index.ts";
import {
  type Declarations,
  type Declared,
  flag,
  integer,
  readDeclared,
  text,
  type ValuesOf,
  webAddress,
} from "./declare.ts";
import { OFFICE_PARAMETERS } from "./office-parameters.ts";
import { REPORT_PARAMETERS, type ReportParameters } from "./report-parameters.ts";
import { SITE_PARAMETERS } from "./site-parameters.ts";
import { TUNING } from "./tuning.ts";

const AMOUNT = { min: 1, max: 99_999_999 };

const candleRetention = (interval: string, days: number) =>
  integer({
    default: days,
    min: 2,
    max: 36_500,
    description: `How many days of ${interval} candles are kept. Imported ones are kept for ever.`,
  });

/** What the table `application_parameters` can change while the cluster runs. */
export const PARAMETERS = {
  ...TUNING,
  max_stale_seconds: integer({
    default: 300,
    min: 1,
    max: 86_400,
    description: "How long a trade is recent. A value under `cache_ttl_seconds` counts as that.",
  }),
  market_page_seconds: integer({
    default: 1,
    min: 1,
    max: 3600,
    description:
      "How often the prices on the market page change. Any account sees them free, so raise it to sell fresher ones.",
  }),
  usage_retention_days: integer({
    default: 93,
    min: 1,
    max: 3660,
    description: "How long each request's own row is kept. Daily sums are kept for ever.",
  }),
  webhook_log_retention_days: integer({
    default: 3,
    min: 1,
    max: 366,
    description: "How many whole days of the logs of pushes and channels are kept, besides today.",
  }),
  webhook_suspend_after_seconds: integer({
    default: 3600,
    min: 1,
    max: 604_800,
    description: "How long every push to an endpoint must have failed before it is suspended.",
  }),
  alert_retention_days: integer({
    default: 30,
    min: 1,
    max: 3660,
    description: "How long an alert that has fired is kept, with its attempts.",
  }),
  candle_retention_days_1m: candleRetention("1m", 7),
  candle_retention_days_5m: candleRetention("5m", 90),
  candle_retention_days_15m: candleRetention("15m", 180),
  candle_retention_days_1h: candleRetention("1h", 730),
  candle_retention_days_4h: candleRetention("4h", 3650),
  candle_retention_days_1d: candleRetention("1d", 36_500),
  candle_history_bars: integer({
    default: 500,
    min: 300,
    max: 5000,
    description: "How many candles of each interval under a day are fetched for a new ticker. Days go back 5,000.",
  }),
  watchlist_auto_entries: integer({
    default: 5,
    min: 0,
    max: 50,
    description: "How many of a caller's best-ranked assets join their watchlist by themselves.",
  }),
  sentiment_feed_urls: text({
    default: undefined,
    accepts: "up to 50 http:// or https:// URLs without credentials, separated by spaces",
    test: (value) =>
      value.split(/\s+/).every((url, n) => n < 50 && /^https?:\/\/[^/@]+(\/|$)/.test(url) && URL.canParse(url)),
    secret: true,
    description: "The RSS or Atom feeds whose headlines give sentiment. Without any, only posted items do.",
  }),
  fundamentals_url: webAddress({
    originOnly: false,
    description: "An API like CoinGecko's, up to and including `/api/v3`, that supplies are read from each day.",
  }),
  open_registration: flag({ default: true, description: "Whether anyone can make an account, or get a free key." }),
  payment_grace_period_days: integer({
    default: 7,
    min: 0,
    max: 365,
    description: "How long a key goes on working after its plan's first failed payment.",
  }),
  revoke_on_partial_refund: flag({ default: true, description: "Whether a partial refund counts as a full one." }),
  billing_currency: text({
    default: "usd",
    accepts: "a three-letter currency code",
    test: (value) => Intl.supportedValuesOf("currency").includes(value.toUpperCase()),
    description: "The currency of every amount. Amounts are in its minor unit: cents, or whole yen.",
  }),
  lrs_addon_amount: integer({ ...AMOUNT, default: 900, description: "A month of unlimited reports." }),
  donation_amount: integer({ ...AMOUNT, default: 1000, description: "The donation that is suggested." }),
  billing_portal_url: webAddress({
    originOnly: false,
    description: "The portal's login page, for links in mail. `tickwell stripe setup` sets it.",
  }),
  newsletter_share_percent: integer({
    default: 80,
    min: 1,
    max: 90,
    description: "How much of SES's sending rate and daily quota newsletters may use. The rest is left for other mail.",
  }),
  ...OFFICE_PARAMETERS,
  ...SITE_PARAMETERS,
};

export type Parameters = ValuesOf<typeof PARAMETERS>;

/** A table of parameters, and what may be in it. */
export interface ParameterSet<D extends Declarations = Declarations> {
  table: "application_parameters" | "report_parameters";
  declarations: D;
}

export const APPLICATION_SET = { table: "application_parameters", declarations: PARAMETERS } satisfies ParameterSet;
export const REPORT_SET = { table: "report_parameters", declarations: REPORT_PARAMETERS } satisfies ParameterSet;

/** The rows as they are stored, valid or not. */
export async function storedParameters(db: Database, { table }: ParameterSet): Promise<Record<string, string>> {
  const rows = await db.selectFrom(table).select(["key", "value"]).execute();
  return Object.fromEntries(rows.map((row) => [row.key, row.value]));
}

export async function readParameters(db: Database): Promise<Declared<typeof PARAMETERS>> {
  return readDeclared(PARAMETERS, await storedParameters(db, APPLICATION_SET));
}

/** For decisions that must not be made on a default, because the operator meant something else. */
export async function requireParameters<Name extends keyof Parameters>(
  db: Database,
  ...names: Name[]
): Promise<Pick<Parameters, Name>> {
  const { values, problems } = await readParameters(db);
  const bad = names.flatMap((name) => problems.get(name) ?? []);
  if (bad.length > 0) throw new OperatorError(`${bad.join("; ")}.`);
  return values;
}

interface Following {
  db: Database;
  changes: ChangeFeed;
  log: Logger;
}

/** Calls `apply` with the parameters, now and after every change. A bad value is logged and changes nothing. */
export function followParameters(dependencies: Following, apply: (parameters: Parameters) => void): Promise<void> {
  return follow(APPLICATION_SET, dependencies, apply);
}

/** Returns a reader of the report parameters, which stays current in the same way. */
export async function followReportParameters(dependencies: Following): Promise<() => ReportParameters> {
  let current: ReportParameters;
  await follow(REPORT_SET, dependencies, (values) => {
    current = values;
  });
  return () => current;
}

function follow<D extends Declarations>(
  set: ParameterSet<D>,
  { db, changes, log }: Following,
  apply: (values: ValuesOf<D>) => void,
): Promise<void> {
  let current = readDeclared(set.declarations, {}).values;
  return changes.follow("parameters", async () => {
    const { values, problems } = readDeclared(set.declarations, await storedParameters(db, set));
    for (const [name, problem] of problems) {
      log.error(`${problem}; keeping ${current[name]}`);
      values[name] = current[name];
    }
    current = values;
    apply(current);
  });
}
