import { targetAt } from "../../targets/target.ts";
import { invalid, JSON_HEADERS, judged, type Kind, type KindDependencies, parseObject, textOf } from "./kind.ts";
import { plainText, withoutMentions } from "./text.ts";

/** With the title, under Telegram's 4,096 characters. */
const MAX_BODY_BYTES = 3900;

interface Chat {
  bot_token: string;
  chat_id: string;
}

export function telegramKind({ sender }: KindDependencies, apiUrl = "https://api.telegram.org"): Kind<Chat> {
  return {
    fields: ["bot_token", "chat_id"],
    async read(body) {
      const [, bot_token, botId] = /^(?:bot)?((\d{3,20}):[\w-]{20,100})$/.exec(textOf(body.bot_token)) ?? [];
      if (!bot_token) throw invalid("bot_token must be what BotFather gave: digits, a colon, and about 35 characters.");
      const chat_id = textOf(body.chat_id)
        .replace(/^[−–]/, "-")
        .replace(/^(https?:\/\/)?t\.me\//i, "@")
        .toLowerCase();
      if (!/^(-?\d{1,20}|@[a-z]\w{3,31})$/.test(chat_id))
        throw invalid("chat_id must be a chat's number, such as -1001234567890, or a public channel's @name.");
      const target = `Chat ${chat_id}, by bot ${botId}`;
      return { destination: { bot_token, chat_id }, identity: `${bot_token} ${chat_id}`, target, host: null };
    },
    async send({ bot_token, chat_id }, { message }) {
      const { title, body } = plainText(message, MAX_BODY_BYTES);
      const outcome = await sender.post({
        target: targetAt(`${apiUrl}/bot${bot_token}/sendMessage`),
        headers: JSON_HEADERS,
        // With no parse_mode, nothing in the text is markup.
        body: JSON.stringify({
          chat_id,
          text: withoutMentions(`${title}\n${body}`),
          entities: [{ type: "bold", offset: 0, length: title.length }],
          link_preview_options: { is_disabled: true },
        }),
        reads: "all",
      });
      const answer = parseObject(outcome.response_body);
      const retryAfterSeconds = Object(answer.parameters).retry_after;
      return judged(outcome, "Telegram", { gone: whyGone(answer), retryAfterSeconds });
    },
  };
}

function whyGone({ error_code, description, parameters }: Record<string, unknown>): string | undefined {
  const movedTo: unknown = Object(parameters).migrate_to_chat_id;
  if (typeof movedTo === "number") return `The group now has the chat_id ${movedTo}. Add it again with that.`;
  if (error_code === 401 || error_code === 404) return "The bot's token is wrong, or was revoked.";
  if (error_code === 403) return "The bot may not write there. Start or unblock it, or add it to the group.";
  if (/(no|enough|administrator) rights/i.test(String(description)))
    return "The bot may not write there. Let it post, which in a channel takes an administrator.";
  if (/chat not found/i.test(String(description))) return "The bot knows no such chat. Write to it first.";
  return undefined;
}
