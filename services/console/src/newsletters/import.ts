import { type Database, sql } from "@tickwell/core/db";
import { field, type Plugin } from "@tickwell/core/http";
import { Type } from "typebox";
import { MAIL } from "../admin/chapters.ts";
import { audited } from "../mail/parts.ts";
import type { Office } from "../office/office.ts";
import { type Entry, readSubscriberFile } from "./subscriber-file.ts";

const MAX_FILE_BYTES = 10 * 2 ** 20;
const BATCH = 2000;

const Counts = Type.Object({
  added: field.integer("Those who are subscribed now, and were not."),
  already_subscribed: Type.Integer(),
  left_out: field.integer("Those who have left, bounced, complained or been erased, or whom the file marks as gone."),
});
type Counts = Type.Static<typeof Counts>;

const IMPORT = {
  ...MAIL,
  summary: "Import subscribers from a CSV file",
  description: "They are sent no mail to confirm, so import only people who have agreed.",
  reads: {
    body: field.text("Up to 10 MiB and 100,000 rows, with `email`, and optionally `name`, `language` and `status`."),
    bodyType: "text/csv",
  },
  errors: ["too_large", "unreadable"] as const,
  response: {
    200: Type.Object({
      ...Counts.properties,
      repeated: field.integer("Rows for an address that an earlier row has."),
      unusable: field.integer("Rows that were passed over."),
      warnings: field.texts("The first 100, each with its line."),
    }),
  },
};

/** A file can make someone leave, but never come back. Nor does it change a subscriber's name or language. */
async function store(tx: Database, entries: Entry[], now: Date): Promise<Counts> {
  const { rows } = await sql<Counts>`
    WITH given AS (
      SELECT g.*, coalesce(s.subscribed, false) AS was_subscribed,
        (m.reason IS NOT NULL OR s.unsubscribed_at IS NOT NULL) AS is_barred
      FROM json_to_recordset(${JSON.stringify(entries)}) g (email text, email_hash text, name text, lang text, has_left boolean)
      LEFT JOIN newsletter_subscribers s USING (email_hash) LEFT JOIN mail_suppressions m USING (email_hash)
    ), stored AS (
      INSERT INTO newsletter_subscribers AS s (email, email_hash, name, preferred_lang, source, subscribed, unsubscribed_at)
      SELECT email, email_hash, name, lang, 'import', NOT has_left, CASE WHEN has_left THEN ${now}::timestamptz END
      FROM given WHERE CASE WHEN was_subscribed THEN has_left ELSE NOT is_barred END
      ON CONFLICT (email_hash) DO UPDATE
      SET subscribed = excluded.subscribed, unsubscribed_at = excluded.unsubscribed_at, name = coalesce(s.name, excluded.name),
        preferred_lang = CASE WHEN s.subscribed THEN s.preferred_lang ELSE excluded.preferred_lang END
      WHERE s.unsubscribed_at IS NULL
    )
    SELECT count(*) FILTER (WHERE NOT (is_barred OR has_left OR was_subscribed)) AS added,
      count(*) FILTER (WHERE NOT (is_barred OR has_left) AND was_subscribed) AS already_subscribed,
      count(*) FILTER (WHERE is_barred OR has_left) AS left_out
    FROM given`.execute(tx);
  return rows[0] as Counts;
}

export const importRoute: Plugin<Office> = async (app, office) => {
  app.removeAllContentTypeParsers();
  // As a Blob, which is not searched for text as a parsed body is.
  app.addContentTypeParser<Buffer<ArrayBuffer>>("*", { parseAs: "buffer" }, (_request, body, done) =>
    done(null, new Blob([body])),
  );

  app.post("/admin/newsletter-subscribers/import", { schema: IMPORT, bodyLimit: MAX_FILE_BYTES }, async (request) => {
    const file = request.body instanceof Blob ? await request.body.bytes() : new Uint8Array();
    const { entries, ...passedOver } = await readSubscriberFile(file);
    return audited(office, request, async ({ tx, record }) => {
      // Two imports at once could lock the same rows in different orders.
      await sql`SELECT pg_advisory_xact_lock(hashtext('subscriber import'))`.execute(tx);
      const counts: Counts = { added: 0, already_subscribed: 0, left_out: 0 };
      for (let start = 0; start < entries.length; start += BATCH) {
        const more = await store(tx, entries.slice(start, start + BATCH), new Date(office.clock.now()));
        for (const name of Object.keys(counts) as (keyof Counts)[]) counts[name] += more[name];
      }
      await record("newsletter_subscriber.imported", counts);
      return { ...counts, ...passedOver };
    });
  });
};
