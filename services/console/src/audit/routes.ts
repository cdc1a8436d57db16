import { type Database, sql, UUID } from "@tickwell/core/db";
import { orNull, type Plugin, pagedListOf, Time } from "@tickwell/core/http";
import { Type } from "typebox";
import { UPKEEP } from "../admin/chapters.ts";
import { invalid, strict } from "../admin/input.ts";
import { pageOf, paging, positionOf } from "../admin/paging.ts";

const DAY_MS = 86_400_000;
/** A "+" that was not escaped in the URL arrives as a space. */
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[-+ ]\d\d:\d\d)?)?$/i;

const text = Type.Optional(Type.String());
const Filters = strict({ actor: text, action: text, key_id: text, start_date: text, end_date: text, ...paging });

const Entry = Type.Object({
  id: Type.Integer(),
  created_at: Time,
  actor: Type.String(),
  action: Type.String(),
  api_key_id: orNull(Type.String()),
  details: Type.Unsafe<object>({ type: "object", additionalProperties: true }),
});
const schema = {
  ...UPKEEP,
  summary: "Read the audit log, newest first",
  querystring: Filters,
  response: { 200: pagedListOf(Entry) },
};

export const auditRoutes: Plugin<{ db: Database }> = async (app, { db }) => {
  app.get("/audit-log", { schema }, async ({ query }) => {
    const { actor, action, key_id, start_date, end_date, cursor, limit } = query;
    let entries = db.selectFrom("audit_log").selectAll().orderBy("id", "desc");
    if (actor) entries = entries.where(actorIs(actor.trim()));
    if (action) entries = entries.where(sql<boolean>`(action = ${action} OR starts_with(action, ${`${action}.`}))`);
    if (key_id) {
      if (!UUID.test(key_id)) throw invalid("key_id must be the id of a key, as /admin/keys lists it.");
      entries = entries.where("api_key_id", "=", key_id);
    }
    if (start_date) entries = entries.where("created_at", ">=", spanOf("start_date", start_date).start);
    if (end_date) entries = entries.where("created_at", "<", spanOf("end_date", end_date).end);
    entries = entries.where("id", "<", positionOf(cursor));
    return pageOf(limit, (count) => entries.limit(count).execute());
  });
};

/** "admin" is the admin key and every admin's login. One login is "admin:<email>", or just its email. */
function actorIs(typed: string) {
  const actor = typed.includes("@") ? `admin:${typed.toLowerCase().replace(/^admin:\s*/, "")}` : typed;
  return sql<boolean>`(actor = ${actor} OR starts_with(actor, ${`${actor}:`}))`;
}

/** A whole UTC day, or one millisecond. */
function spanOf(name: string, typed: string): { start: Date; end: Date } {
  const [, day, time, zone = "Z"] = MOMENT.exec(typed.trim()) ?? [];
  const startMs = Date.parse(`${day}T${time ?? "00:00"}${zone.replace(" ", "+").toUpperCase()}`);
  // Date.parse would take 30 February for a day in March.
  if (Number.isNaN(startMs) || !new Date(`${day}`).toISOString().startsWith(`${day}`)) {
    throw invalid(`${name} must be a day such as 2026-03-05, or a time such as 2026-03-05T14:30:00Z.`);
  }
  return { start: new Date(startMs), end: new Date(startMs + (time ? 1 : DAY_MS)) };
}
