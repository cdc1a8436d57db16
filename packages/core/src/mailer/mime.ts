import MailComposer from "nodemailer/lib/mail-composer";
import type { Row } from "../db/index.ts";
import type { Rendered } from "./layout.ts";

export type Sender = Pick<Row<"email_senders">, "display_name" | "email" | "reply_to">;

export interface RawMail extends Rendered {
  /** Null for MAIL_FROM. */
  sender: Sender | null;
  to: string[];
  cc?: string[];
  /** Where a mail program posts to unsubscribe its reader in one click (RFC 8058). */
  unsubscribeUrl?: string;
}

export function encodeMail(
  { sender, to, cc, subject, html, text, unsubscribeUrl }: RawMail,
  usualFrom: string,
): Promise<Buffer> {
  const headers = unsubscribeUrl
    ? {
        // As it is: some providers ignore a URL that is folded or encoded.
        "List-Unsubscribe": { prepared: true, value: `<${unsubscribeUrl}>` },
        "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
      }
    : undefined;
  const from = sender ? { name: sender.display_name, address: sender.email } : usualFrom;
  return new MailComposer({ from, replyTo: sender?.reply_to, to, cc, subject, html, text, headers }).compile().build();
}
