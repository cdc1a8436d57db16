import { about, field, named, orNull } from "@tickwell/core/http";
import { type Static, Type } from "typebox";
import { INTERVAL } from "../http/schemas.ts";
import { MODEL_TASKS } from "../models/model.ts";

const BIASES = ["bullish", "bearish", "neutral"] as const;
const numbers = <const Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, Type.Number()])) as Record<Name, Type.TNumber>;
const OHLC = numbers("open", "high", "low", "close");

export const ModelVerdict = named(
  "ModelVerdict",
  Type.Object({
    name: field.text("The operator's name for it.", "local-chat"),
    task: field.choice(MODEL_TASKS, "What it was asked."),
    model: orNull(field.text("The model behind it.", "qwen3")),
    score: orNull(field.number("From -1 to 1. It is among the `factors`.", 0.4)),
    text: orNull(field.text("Its own wording of the explanation.")),
    failure: orNull(field.text("Why it added nothing.", "it did not answer within 5000 ms")),
  }),
);

const analysis = {
  id: field.uuid("For `history`."),
  created_at: Type.String({ format: "date-time" }),
  mode: field.choice(["market", "screenshot"], "Where the candles came from."),
  pair: orNull(field.text("Our ticker or, for a screenshot, the title as it was read.", "BTC")),
  timeframe: orNull(field.text("Null if a screenshot does not show it.", "1h")),
  exchange: orNull(field.text("Null for Tickwell's own candles.", "kraken")),
  quote: orNull(field.text("What the prices are in. Null for a screenshot.", "USD")),
  price: field.number("What the levels are counted from: the live price, or else the last close.", 65083.67),
  direction: field.choice(["LONG", "SHORT", "NEUTRAL"], "`NEUTRAL` while the score is nearer to 0 than 0.25."),
  score: field.number("The factors' weighted mean, from -1 to 1.", 0.62),
  confidence: field.integer("The score's size, from 0 to 100. It is not a chance of winning.", 62),
  entry_zone: orNull(Type.Object(numbers("low", "high"))),
  entry_price: orNull(field.number("The zone's middle, from which risk and reward are counted.", 64990)),
  stop_loss: orNull(field.number("Null with no trade.", 64500)),
  take_profit_levels: about(Type.Array(Type.Number()), "At 1:2 and 1:3. Empty with no trade.", [65970, 66460]),
  position_type: field.choice(["scalp", "swing", "no_trade"], "How long it would be held."),
  ltf_bias: orNull(field.choice(BIASES, "The trend of this timeframe.")),
  htf_bias: orNull(field.choice(BIASES, "The trend of the higher one.")),
  higher_timeframe: orNull(field.text("Made from the same candles.", "4h")),
  factors: Type.Array(Type.Object({ name: Type.String(), ...numbers("score", "weight"), reason: Type.String() })),
  left_out: field.texts("The factors that the data could not give.", ["sentiment"]),
  patterns: field.texts("Those found.", ["a double bottom"]),
  withheld: orNull(field.text("Why there is no signal at all: stale candles, a gap, or too few.")),
  summary: field.text("What it means, for a beginner."),
  explanation: field.text("The reasons, one on each line."),
  text: field.text("All of it, to copy."),
  models: about(Type.Array(ModelVerdict), "Every model that was asked."),
  simulated: field.flag("Whether the candles are from a simulated market.", false),
};

export const Analysis = named("ChartAnalysis", Type.Object(analysis));
export type Analysis = Static<typeof Analysis>;

const Candles = about(
  Type.Array(Type.Object({ time: orNull(Type.String({ format: "date-time" })), ...OHLC })),
  "The newest of those analysed, oldest first. A screenshot's have no time.",
);
export type Candles = Static<typeof Candles>;

export const StoredAnalysis = Type.Object({ ...analysis, candles: Candles });

export const NewAnalysis = Type.Object({
  ...StoredAnalysis.properties,
  delivery: about(
    orNull(Type.Object({ message_id: orNull(Type.String()), failure: orNull(Type.String()) })),
    "What came of `auto_send`. Null if nothing was to be sent.",
  ),
});

const Level = Type.Object(numbers("price", "y"));
export const Chart = about(
  Type.Object({
    last_price: field.number("The axis tag nearest the last close, or that close where there is no tag.", 65083.67),
    trend: field.choice(["up", "down", "sideways"], "Across the whole picture."),
    symbol: orNull(field.text("Null unless it was clearly read.", "BTCUSDT")),
    timeframe: orNull(field.text("The same.", "5m")),
    candles: Type.Array(Type.Object({ ...OHLC, ...numbers("x", "width", "y_open", "y_high", "y_low", "y_close") })),
    ...numbers("width", "height"),
    plot: Type.Object(numbers("left", "top", "right", "bottom")),
    scale: field.choice(["linear", "log"], "Of the price axis."),
    labels: Type.Array(Type.Object({ ...Level.properties, used: field.flag("False if it was rejected as misread.") })),
    tag: orNull(Level),
    warnings: Type.Array(Type.String()),
  }),
  "What was read. Positions are pixels from the picture's top left corner.",
);
export type Chart = Static<typeof Chart>;

export const Settings = named(
  "AnalysisSettings",
  Type.Object({
    default_pair: field.text("For a request that names none.", "BTC"),
    default_timeframe: INTERVAL,
    risk_reward: field.number(
      "Your usual reward for each unit of risk, from 0.1 to 20. It changes only the explanation.",
      2,
    ),
    max_risk_pct: field.number("What you would lose on one trade, from 0.01 to 100. The same.", 1),
    channel_id: orNull(field.uuid("Where analyses are sent: one of `/api/v1/channels`.")),
    auto_send: field.flag("Sends each new analysis that was not withheld.", false),
  }),
);
export type Settings = Static<typeof Settings>;
