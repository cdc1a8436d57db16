import { createHmac, hash, randomBytes, randomUUID } from "node:crypto";
import type { Database, Role } from "../db/index.ts";

export const LOGIN_SECONDS = 7 * 86_400;
/** Past this many for one user, the oldest is ended. */
const MAX_LOGINS = 20;

const SHAPE = /^eyJ[\w-]{1,100}\.[\w-]{1,1000}\.[\w-]{0,100}$/;

export const looksLikeToken = (text: string): boolean => SHAPE.test(text);
export const hashToken = (token: string): string => hash("sha256", token);

/**
 * Returns a JWT, whose claims are for its holder to read. Nodes trust only its stored hash, which lets a login be ended
 * at once. So the signing key is used once and dropped, and there is no secret to share between services, or to leak.
 */
export async function openLogin(
  tx: Database,
  user: { id: string; email: string; role: Role },
  nowMs: number,
): Promise<string> {
  const [id, iat] = [randomUUID(), Math.floor(nowMs / 1000)];
  const claims = { sub: user.id, username: user.email, role: user.role, jti: id, iat, exp: iat + LOGIN_SECONDS };
  const signed = [{ alg: "HS256", typ: "JWT" }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  const token = `${signed}.${createHmac("sha256", randomBytes(32)).update(signed).digest("base64url")}`;

  const surplus = tx
    .selectFrom("logins")
    .select("id")
    .where("user_id", "=", user.id)
    .where("ended", "=", false)
    .orderBy("expires_at", "desc")
    .offset(MAX_LOGINS - 1);
  await tx.updateTable("logins").set({ ended: true }).where("id", "in", surplus).execute();
  await tx
    .insertInto("logins")
    .values({ id, user_id: user.id, token_hash: hashToken(token), expires_at: new Date(nowMs + LOGIN_SECONDS * 1000) })
    .execute();
  return token;
}

export async function endLogin(db: Database, id: string): Promise<void> {
  await db.updateTable("logins").set({ ended: true }).where("id", "=", id).execute();
}
