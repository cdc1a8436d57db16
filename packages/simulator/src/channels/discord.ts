import { randomBytes } from "node:crypto";
import { Limiter } from "../exchanges/limiter.ts";
import { errorPage } from "../loopback.ts";
import { type Answer, type Call, jsonOf, Service } from "./service.ts";

interface Posted {
  content: string;
  thread: string | null;
  /** Whom Discord would notify. */
  pings: string[];
}

const refusal = (status: number, code: number, message: string): Answer => ({ status, body: { message, code } });

function tooMany(retry_after: number, scope: "user" | "global"): Answer {
  const body = { message: "You are being rate limited.", retry_after, global: scope === "global" };
  return { status: 429, headers: { "retry-after": String(Math.ceil(retry_after)), "x-ratelimit-scope": scope }, body };
}

/** A webhook's call names no bot, so this counts for the caller's address. */
const CALLS_A_SECOND = 50;

/** "Execute Webhook". */
export class Discord extends Service<Posted> {
  /** Tokens by id. Delete one to delete its webhook. */
  readonly webhooks = new Map<string, string>();
  /** The ids of those that post to a forum. */
  readonly forums = new Set<string>();
  readonly #limit = { count: CALLS_A_SECOND, perMs: 1000 };
  #nowMs = 0;
  readonly #limiter = new Limiter(
    () => this.#nowMs,
    () => {},
  );
  #nextId = 1_200_000_000_000_000_000n;

  /** What "Copy Webhook URL" gives. */
  newWebhook(): string {
    const [id, token] = [String(this.#nextId++), randomBytes(51).toString("base64url")];
    this.webhooks.set(id, token);
    return `https://discord.com/api/webhooks/${id}/${token}`;
  }

  answer(call: Call): Answer {
    // Discord says that it may block these. This always does.
    if (!/^DiscordBot \(\S+, \S+\)/.test(call.headers["user-agent"] ?? "")) return errorPage(403);
    this.#nowMs = call.nowMs;
    if (!this.#limiter.admit(this.#limit)) return tooMany(1, "global");
    const [, id = "", token] = /^\/api(?:\/v\d+)?\/webhooks\/(\d+)\/([\w-]+)$/.exec(call.path) ?? [];
    if (!this.webhooks.has(id)) return refusal(404, 10015, "Unknown Webhook");
    if (this.webhooks.get(id) !== token) return refusal(401, 50027, "Invalid Webhook Token");
    if (this.forums.has(id) && !call.query.has("thread_id"))
      return refusal(400, 220001, "Webhooks posted to forum channels must have a thread_name or thread_id");
    const { content, allowed_mentions } = jsonOf(call) ?? {};
    if (typeof content !== "string" || content.trim() === "")
      return refusal(400, 50006, "Cannot send an empty message");
    if (content.length > 2000) return refusal(400, 50035, "Invalid Form Body");
    const mayPing = Object(allowed_mentions).parse?.length !== 0;
    const pings = mayPing ? [...(content.match(/@everyone|@here|<@[!&]?\d+>/g) ?? [])] : [];
    this.accepted.push({ content, thread: call.query.get("thread_id"), pings });
    return call.query.get("wait") === "true"
      ? { status: 200, body: { id: String(this.#nextId++), content } }
      : { status: 204 };
  }

  rateLimited(): Answer {
    return tooMany(2.5, "user");
  }
}
