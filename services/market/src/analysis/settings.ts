import { getChannel } from "@tickwell/core/channels";
import type { Database } from "@tickwell/core/db";
import type { Plugin, RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import type { Desk } from "../desk.ts";
import { ownerOf } from "../http/callers.ts";
import { invalid, readFlag, readInterval, readObject, readText, readWithin } from "../http/input.ts";
import { byCaller } from "../http/schemas.ts";
import { Settings } from "./schemas.ts";

const DEFAULTS: Settings = {
  ...{ default_pair: "BTC", default_timeframe: "1h", risk_reward: 2, max_risk_pct: 1 },
  ...{ channel_id: null, auto_send: false },
};
const FIELDS = Object.keys(DEFAULTS) as (keyof Settings)[];

const GET = {
  ...byCaller("Analysis"),
  summary: "Your analysis settings",
  response: { 200: Settings },
} satisfies RouteSchema;
const PUT = {
  ...GET,
  summary: "Change your analysis settings",
  description: "A field that is left out keeps its value.",
  reads: { body: Type.Partial(Type.Object(Settings.properties)) },
  errors: [...GET.errors, "unknown_asset", "not_found"],
} satisfies RouteSchema;

export async function settingsOf(db: Database, owner: string): Promise<Settings> {
  const row = await db.selectFrom("analysis_settings").select(FIELDS).where("owner_id", "=", owner).executeTakeFirst();
  // Removing a channel clears the id.
  return row ? ({ ...row, auto_send: row.auto_send && row.channel_id !== null } as Settings) : DEFAULTS;
}

export const settingsRoutes: Plugin<Desk> = async (app, { db, board }) => {
  app.get("/analyze/settings", { schema: GET }, (request) => settingsOf(db, ownerOf(request)));

  app.put("/analyze/settings", { schema: PUT }, async (request) => {
    const owner_id = ownerOf(request);
    const given = { ...(await settingsOf(db, owner_id)), ...readObject("The body", request.body, FIELDS) };
    const channel = readText("channel_id", given.channel_id);
    const settings: Settings = {
      default_pair: await board.symbolIn(
        request,
        readText("default_pair", given.default_pair) ?? DEFAULTS.default_pair,
      ),
      default_timeframe: readInterval(given.default_timeframe, "default_timeframe", DEFAULTS.default_timeframe),
      risk_reward: readWithin("risk_reward", given.risk_reward, 0.1, 20) ?? DEFAULTS.risk_reward,
      max_risk_pct: readWithin("max_risk_pct", given.max_risk_pct, 0.01, 100) ?? DEFAULTS.max_risk_pct,
      channel_id: channel ? (await getChannel(db, owner_id, channel)).id : null,
      auto_send: readFlag("auto_send", given.auto_send) ?? false,
    };
    if (settings.auto_send && !settings.channel_id) throw invalid("auto_send needs a channel_id to send to.");
    await db
      .insertInto("analysis_settings")
      .values({ owner_id, ...settings })
      .onConflict((conflict) => conflict.column("owner_id").doUpdateSet(settings))
      .execute();
    return settings;
  });
};
