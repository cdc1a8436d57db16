// What the routes of mail and of newsletters share.
import { type Database, sql, UUID } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field, orNull, Time } from "@tickwell/core/http";
import { WRITTEN } from "@tickwell/core/mailer";
import { asMarkup, markupProblem } from "@tickwell/core/markup";
import { type TProperties, Type } from "typebox";
import { type AdminRequest, type Edit, editIn } from "../admin/change.ts";
import { invalid, only } from "../admin/input.ts";
import { pageByPosition } from "../admin/paging.ts";
import type { Office } from "../office/office.ts";

/** With its page around it, that is still under the 102 kB at which Gmail cuts a mail short. */
const MAX_BODY_BYTES = 90_000;
export const MAX_SUBJECT_LENGTH = 500;
/** For a route that takes a mail's body, which JSON's escapes make longer. */
export const bodyLimit = 4 * MAX_BODY_BYTES;
const MAX_LISTED_SENDS = 100;

export const byId = Type.Object({ id: Type.String() });
export const OptionalId = Type.Optional(Type.Unsafe<string | null>({ type: ["string", "null"] }));
export const Deleted = Type.Object({ deleted: Type.Boolean() });
export const Preview = Type.Object({ subject: Type.String(), html: Type.String(), text: Type.String() });
export const Send = Type.Object({
  id: Type.String(),
  recipient: Type.String(),
  is_test: Type.Boolean(),
  status: field.choice(["pending", "sent", "failed"], "`sent` means that SES has taken it."),
  last_error: orNull(Type.String()),
  created_at: Time,
});

export function audited<T>({ db }: Office, request: AdminRequest, work: (edit: Edit) => Promise<T>): Promise<T> {
  return db.transaction().execute((tx) => work(editIn(tx, request)));
}

/** What `read` finds, or a 404. It is not asked about what cannot be an id. */
export async function found<Row>(noun: string, id: string, read: () => Promise<Row | undefined>): Promise<Row> {
  const row = UUID.test(id) ? await read() : undefined;
  if (row === undefined) throw new RefusalError("not_found", `No ${noun} has that id.`);
  return row;
}

/** A page of rows, with only the fields that its schema names. */
export async function listed<Row extends { position: number }, Fields extends TProperties>(
  fields: Fields,
  ...page: Parameters<typeof pageByPosition<Row>>
): Promise<{ data: Pick<Row, keyof Row & keyof Fields>[]; next_cursor: string | null }> {
  const { data, next_cursor } = await pageByPosition(...page);
  return { data: data.map((row) => only(row, fields)), next_cursor };
}

/** The id of a sender or a template, which then cannot be deleted until `tx` ends. */
export async function referenceTo(
  tx: Database,
  table: "email_senders" | "email_templates" | "newsletter_templates",
  name: string,
  id: string | null | undefined,
): Promise<string | null> {
  if (!id) return null;
  const row =
    UUID.test(id) && (await tx.selectFrom(table).select("id").where("id", "=", id).forKeyShare().executeTakeFirst());
  if (!row) throw invalid(`${name} names nothing. It may have been deleted.`);
  return id;
}

export function refuseIf(name: string, problem: string | undefined): void {
  if (problem) throw invalid(`${name} ${problem}`);
}

export function readMarkup(name: string, typed: string | undefined): string {
  if (Buffer.byteLength(typed ?? "") > MAX_BODY_BYTES)
    throw invalid(`${name} can have at most ${MAX_BODY_BYTES.toLocaleString("en")} bytes. Link to large images.`);
  const markup = (typed ?? "").replace(/\r\n?/g, "\n").trim();
  refuseIf(name, markupProblem(asMarkup(markup)));
  return markup;
}

/** What the outbox holds of a draft or a newsletter, newest first. */
export function sendsOf(db: Database, id: string): Promise<Type.Static<typeof Send>[]> {
  return db
    .selectFrom("mail_outbox")
    .select(["id", "recipient", "status", "last_error", "created_at", sql<boolean>`data -> 'isTest'`.as("is_test")])
    .where(sql<boolean>`template_name = ${sql.lit(WRITTEN)} AND data ->> 'about' = ${id}`)
    .orderBy("created_at", "desc")
    .orderBy("recipient")
    .limit(MAX_LISTED_SENDS)
    .execute();
}
