import { randomBytes } from "node:crypto";
import { type Answer, type Call, jsonOf, Service } from "./service.ts";

interface Sent {
  chat_id: string;
  text: string;
  parse_mode: unknown;
  /** The names that Telegram would find in the text by itself. */
  mentions: string[];
}

const refusal = (status: number, description: string, parameters?: object): Answer => ({
  status,
  body: { ok: false, error_code: status, description, parameters },
});

/** The Bot API's `sendMessage`. */
export class Telegram extends Service<Sent> {
  readonly botToken = `7000000001:AA${randomBytes(25).toString("base64url").slice(0, 33)}`;
  /** A number is the supergroup that the chat has become. */
  readonly chats = new Map<string, "open" | "blocked" | "muted" | number>([["-1001234567890", "open"]]);

  answer(call: Call): Answer {
    const [, token] = /^\/bot(\d+:[\w-]+)\/sendMessage$/i.exec(call.path) ?? [];
    if (token !== this.botToken) return token ? refusal(401, "Unauthorized") : refusal(404, "Not Found");
    const { chat_id, text, parse_mode, entities = [] } = jsonOf(call) ?? {};
    const chat = this.chats.get(String(chat_id));
    if (chat === undefined) return refusal(400, "Bad Request: chat not found");
    if (chat === "blocked") return refusal(403, "Forbidden: bot was blocked by the user");
    if (chat === "muted") return refusal(400, "Bad Request: not enough rights to send text messages to the chat");
    if (chat !== "open")
      return refusal(400, "Bad Request: group chat was upgraded to a supergroup chat", { migrate_to_chat_id: chat });
    if (typeof text !== "string" || text.trim() === "") return refusal(400, "Bad Request: message text is empty");
    if (!text.isWellFormed()) return refusal(400, "Bad Request: text must be encoded in UTF-8");
    if (text.length > 4096) return refusal(400, "Bad Request: message is too long");
    if ((entities as { offset: number; length: number }[]).some(({ offset, length }) => offset + length > text.length))
      return refusal(400, "Bad Request: entity ends after the end of the text");
    this.accepted.push({
      chat_id: String(chat_id),
      text,
      parse_mode,
      mentions: [...(text.match(/\B@\w{2,32}/g) ?? [])],
    });
    return { status: 200, body: { ok: true, result: { message_id: this.accepted.length, text } } };
  }

  /** The wait is in the body. */
  rateLimited(): Answer {
    return refusal(429, "Too Many Requests: retry after 34", { retry_after: 34 });
  }
}
