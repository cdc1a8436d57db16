import { MINUTE_MS, SIGNAL_LIFE_MS } from "@tickwell/analytics";
import { listChannels } from "@tickwell/core/channels";
import { RefusalError } from "@tickwell/core/errors";
import { field, listOf, named, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import type { Desk } from "../desk.ts";
import { ownerOf } from "../http/callers.ts";
import { readObject, readText, readWhole } from "../http/input.ts";
import { byCaller } from "../http/schemas.ts";

const MAX_MINUTES = SIGNAL_LIFE_MS / MINUTE_MS;

const Reminder = named(
  "SignalReminder",
  Type.Object({
    signal_id: field.text("The signal's id.", "ETH_20260809_210500"),
    remind_at: field.time("When it comes, unless the signal reaches its target or its stop first."),
  }),
);

const common = byCaller("Signals");
const ofSignal = { ...common, params: Type.Object({ id: Reminder.properties.signal_id }) };

const LIST = {
  ...common,
  summary: "Your exit reminders",
  description: "Those that have not been sent, the soonest first.",
  response: { 200: listOf(Reminder) },
} satisfies RouteSchema;

const SET = {
  ...ofSignal,
  summary: "Ask for an exit reminder",
  description:
    "It is sent once, to each of your channels that takes reminders. It is a 409 if you have none, or if the signal has finished.",
  reads: {
    body: Type.Object({
      after_minutes: Type.Optional(
        field.integer("From now. By default, and at the latest, it is the end of the hold.", 60),
      ),
    }),
  },
  errors: [...common.errors, "conflict"],
  response: { 200: Reminder },
} satisfies RouteSchema;

const CANCEL = {
  ...ofSignal,
  summary: "Cancel an exit reminder",
  response: { 204: Type.Void() },
} satisfies RouteSchema;

export const reminderRoutes: Plugin<Pick<Desk, "db" | "clock">> = async (app, { db, clock }) => {
  app.get("/signals/reminders", { schema: LIST }, async (request) => ({
    data: await db
      .selectFrom("signal_reminders")
      .select(["signal_id", "remind_at"])
      .where("owner_id", "=", ownerOf(request))
      .orderBy("remind_at")
      .execute(),
  }));

  app.put("/signals/:id/reminder", { schema: SET }, async (request) => {
    const body = readObject("The body", request.body ?? {}, ["after_minutes"]);
    const minutes = readWhole("after_minutes", body.after_minutes, MAX_MINUTES) ?? MAX_MINUTES;
    const [owner_id, signal_id] = [ownerOf(request), readId(request.params.id)];
    const signal = await db.selectFrom("signals").selectAll().where("id", "=", signal_id).executeTakeFirst();
    if (!signal) throw new RefusalError("not_found", "No signal has that id. See GET /api/v1/signals.");
    if (signal.outcome) throw new RefusalError("conflict", `That signal has finished, as ${signal.outcome}.`);
    if (!(await listChannels(db, owner_id)).some((channel) => channel.reminders && channel.disabled_reason === null))
      throw new RefusalError("conflict", "None of your channels takes reminders. Add one first.");

    const remind_at = new Date(
      Math.min(clock.now() + minutes * MINUTE_MS, signal.generated_at.getTime() + SIGNAL_LIFE_MS),
    );
    await db
      .insertInto("signal_reminders")
      .values({ owner_id, signal_id, remind_at })
      .onConflict((conflict) => conflict.columns(["owner_id", "signal_id"]).doUpdateSet({ remind_at }))
      .execute();
    return { signal_id, remind_at };
  });

  app.delete("/signals/:id/reminder", { schema: CANCEL }, async (request, reply) => {
    await db
      .deleteFrom("signal_reminders")
      .where("owner_id", "=", ownerOf(request))
      .where("signal_id", "=", readId(request.params.id))
      .execute();
    return reply.code(204).send();
  });
};

function readId(typed: string): string {
  return readText("id", typed)?.toUpperCase() ?? "";
}
