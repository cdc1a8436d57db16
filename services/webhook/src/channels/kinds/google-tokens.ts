import { createPrivateKey } from "node:crypto";
import { keptFor } from "@tickwell/core/clock";
import type { ServiceAccount } from "@tickwell/core/config";
import { LRUCache } from "lru-cache";
import type { Outcome } from "../../delivery/event.ts";
import { targetAt } from "../../targets/target.ts";
import { signJwt } from "./jwt.ts";
import { judged, type KindDependencies, parseObject } from "./kind.ts";

const TOKEN_URL = "https://oauth2.googleapis.com/token";
const SCOPE = "https://www.googleapis.com/auth/firebase.messaging";
/** Google's tokens last an hour. */
const KEPT_MS = 50 * 60_000;
/** With the send that follows, this stays within the outbox's claim. */
const TIMEOUT_MS = 3000;
/** Past this many, the account unused for longest asks again. */
const MAX_ACCOUNTS = 1000;

/** Access tokens for service accounts, by OAuth's JWT grant (RFC 7523). Sends that need the same one share its request. */
export class GoogleTokens {
  readonly #dependencies: KindDependencies;
  readonly #url: string;
  readonly #tokens = new LRUCache<string, () => Promise<string | Outcome>>({ max: MAX_ACCOUNTS });

  constructor(dependencies: KindDependencies, url = TOKEN_URL) {
    this.#dependencies = dependencies;
    this.#url = url;
  }

  /** The token, or the failure to get one. */
  async of(account: ServiceAccount): Promise<string | Outcome> {
    const name = nameOf(account);
    const kept = this.#tokens.get(name) ?? keptFor(KEPT_MS, this.#dependencies.clock, () => this.#ask(account));
    this.#tokens.set(name, kept);
    const token = await kept();
    if (typeof token !== "string") this.forget(account);
    return token;
  }

  forget(account: ServiceAccount): void {
    this.#tokens.delete(nameOf(account));
  }

  async #ask({ client_email, private_key }: ServiceAccount): Promise<string | Outcome> {
    const { sender, clock } = this.#dependencies;
    const iat = Math.floor(clock.now() / 1000);
    const claims = { iss: client_email, scope: SCOPE, aud: TOKEN_URL, iat, exp: iat + 3600 };
    const assertion = signJwt(claims, createPrivateKey(private_key));
    const outcome = await sender.post({
      target: targetAt(this.#url),
      headers: { "content-type": "application/x-www-form-urlencoded" },
      body: String(new URLSearchParams({ grant_type: "urn:ietf:params:oauth:grant-type:jwt-bearer", assertion })),
      reads: "all",
      timeoutMs: TIMEOUT_MS,
    });
    const { access_token, error } = parseObject(outcome.response_body);
    if (typeof access_token === "string" && /^[!-~]+$/.test(access_token)) return access_token;
    if (outcome.status === "delivered")
      return { ...outcome, status: "failed", response_body: null, error_message: "Google's sign-in gave no token." };
    const why = error === "invalid_grant" ? "It does not accept the service account's key." : undefined;
    return judged(outcome, "Google's sign-in", { why });
  }
}

/** The key is part of it, or anyone who knew an account's address would get its token. */
function nameOf({ client_email, private_key }: ServiceAccount): string {
  return `${client_email} ${private_key}`;
}
