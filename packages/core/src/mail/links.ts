// Links in mail that let their holder at one thing, with no login.
import { hash, randomBytes } from "node:crypto";
import type { Database } from "../db/index.ts";

const DAY_MS = 86_400_000;

/** The page of the app that each kind opens, and how long it works. */
const KINDS = {
  partner: { page: "partners/status", days: 365 },
  ticket: { page: "support/ticket", days: 365 },
  subscriber: { page: "newsletter/confirm", days: 7 },
};

export type LinkKind = keyof typeof KINDS;

/** A path under the app. It is made as the mail is sent, so that not even the outbox holds it. */
export async function mintMailLink(db: Database, kind: LinkKind, subject_id: string, nowMs: number): Promise<string> {
  const token = randomBytes(32).toString("base64url");
  const expires_at = new Date(nowMs + KINDS[kind].days * DAY_MS);
  await db
    .insertInto("mail_links")
    .values({ token_hash: hash("sha256", token), kind, subject_id, expires_at })
    .execute();
  // A browser never sends the fragment, so the token reaches no access log.
  return `${KINDS[kind].page}#token=${token}`;
}

/** Undefined if the link is unknown, or has ended. */
export async function subjectOfLink(
  db: Database,
  kind: LinkKind,
  token: string,
  nowMs: number,
): Promise<string | undefined> {
  const link = await db
    .selectFrom("mail_links")
    .select("subject_id")
    .where("token_hash", "=", hash("sha256", token.trim()))
    .where("kind", "=", kind)
    .where("expires_at", ">", new Date(nowMs))
    .executeTakeFirst();
  return link?.subject_id;
}
