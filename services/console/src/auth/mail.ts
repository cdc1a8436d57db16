import { randomUUID } from "node:crypto";
import type { Database } from "@tickwell/core/db";
import { enqueueMail, type MailData } from "@tickwell/core/mail";

type Reason = MailData["PasswordLink"]["reason"];

const LINK_HOURS: Record<Reason, number> = { new: 24, existing: 1, reset: 1 };

interface Recipient {
  id: string;
  email: string;
}

export function mailPasswordLink(tx: Database, { id, email }: Recipient, reason: Reason, nowMs: number): Promise<void> {
  const data = { user_id: id, reason, expires_at: new Date(nowMs + LINK_HOURS[reason] * 3_600_000).toISOString() };
  return enqueueMail(tx, { occasion: randomUUID(), template: "PasswordLink", to: email, lang: null, data });
}

export function mailPasswordChanged(tx: Database, { email }: Recipient): Promise<void> {
  return enqueueMail(tx, { occasion: randomUUID(), template: "PasswordChanged", to: email, lang: null, data: {} });
}
