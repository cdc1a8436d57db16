import { hash } from "node:crypto";
import type { Database, Row } from "../db/index.ts";
import { asciiAddress } from "./addresses.ts";

/** Of the address as SES is given it, which is also how SES reports it. */
export function addressHash(email: string): string {
  return hash("sha256", (asciiAddress(email) ?? email).toLowerCase());
}

/** What SES has reported outranks an erasure, which a new sign-up can lift. */
export async function suppress(db: Database, email: string, reason: Row<"mail_suppressions">["reason"]): Promise<void> {
  await db
    .insertInto("mail_suppressions")
    .values({ email_hash: addressHash(email), reason })
    .onConflict((conflict) =>
      conflict.column("email_hash").doUpdateSet({ reason }).where("mail_suppressions.reason", "=", "erased"),
    )
    .execute();
}

export async function hasBounced(db: Database, email: string): Promise<boolean> {
  const rows = db.selectFrom("mail_suppressions").select("reason").where("email_hash", "=", addressHash(email));
  return (await rows.executeTakeFirst())?.reason === "bounced";
}
