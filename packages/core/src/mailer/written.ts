// Mail that the operator wrote. It waits in the outbox whole, a row for each recipient, so that one bad address fails alone.
import { randomUUID } from "node:crypto";
import type { Database } from "../db/index.ts";
import type { OutboxRow } from "./attempts.ts";
import type { Rendered } from "./layout.ts";
import type { RawMail, Sender } from "./mime.ts";

export const WRITTEN = "Written";

interface Written extends Rendered {
  sender: Sender | null;
  /** The id of its draft or newsletter. */
  about: string;
  isTest: boolean;
}

export async function enqueueWritten(tx: Database, recipients: string[], data: Written): Promise<void> {
  const rows = recipients.map((recipient) => ({ occasion: randomUUID(), template_name: WRITTEN, recipient, data }));
  await tx.insertInto("mail_outbox").values(rows).execute();
}

/** To and Cc are read from the draft, so that no one's row of the outbox holds another's address. */
export async function composeWritten(db: Database, mail: OutboxRow, to: string): Promise<RawMail> {
  const { about, isTest, ...written } = mail.data as Written;
  const draft = isTest
    ? undefined
    : await db.selectFrom("email_drafts").select(["recipients", "cc"]).where("id", "=", about).executeTakeFirst();
  if (!draft) return { ...written, to: [to] };
  return { ...written, to: addressesIn(draft.recipients), cc: addressesIn(draft.cc) };
}

/** A draft's `recipients`, `cc` or `bcc`. */
export function addressesIn(list: string): string[] {
  return list ? list.split(", ") : [];
}

export async function senderOf(db: Database, id: string | null): Promise<Sender | null> {
  if (id === null) return null;
  const senders = db.selectFrom("email_senders").select(["display_name", "email", "reply_to"]);
  return (await senders.where("id", "=", id).executeTakeFirst()) ?? null;
}
