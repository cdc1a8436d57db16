import type { Settings } from "@tickwell/core/config";
import { targetAt } from "../../targets/target.ts";
import { invalid, JSON_HEADERS, judged, type Kind, type KindDependencies, parseObject, textOf } from "./kind.ts";
import { plainText, withoutMentions } from "./text.ts";

const WEBHOOK_URL =
  /^https:\/\/(?:(?:ptb|canary)\.)?discord(?:app)?\.com\/api(?:\/v\d+)?\/webhooks\/(\d{1,20})\/([\w-]{16,200})\/?(?:\?(\S*))?$/i;
const MAX_CONTENT = 2000;
const SUPPRESS_EMBEDS = 4;
const NEEDS_THREAD = 220_001;

export function isDiscordUrl(url: string): boolean {
  return WEBHOOK_URL.test(url);
}

type Options = Pick<Settings, "DISCORD_API_URL" | "PUBLIC_URL">;

export function discordKind({ sender }: KindDependencies, options: Options): Kind<{ path: string }> {
  const { DISCORD_API_URL: apiUrl = "https://discord.com", PUBLIC_URL: ourUrl = "tickwell" } = options;
  // Discord may block a caller that does not name itself in this form.
  const headers = { ...JSON_HEADERS, "user-agent": `DiscordBot (${encodeURI(ourUrl)}, 1) Tickwell` };
  return {
    fields: ["url"],
    async read(body, urlField = "url") {
      const [, id, token, query] = WEBHOOK_URL.exec(textOf(body[urlField])) ?? [];
      if (!id)
        throw invalid('url must be what Discord\'s "Copy Webhook URL" gives: https://discord.com/api/webhooks/…');
      const thread = new URLSearchParams(query).get("thread_id");
      if (thread !== null && !/^\d{1,20}$/.test(thread)) throw invalid("The URL's thread_id must be a number.");
      // Without `wait`, Discord answers before it knows whether the message was saved.
      const path = `/api/v10/webhooks/${id}/${token}?wait=true${thread ? `&thread_id=${thread}` : ""}`;
      return { destination: { path }, identity: path, target: `Webhook ${id}`, host: null };
    },
    async send({ path }, { message }) {
      const { title, body } = plainText(message, MAX_CONTENT);
      const content = fitted(`**${escaped(title)}**\n${escaped(body)}`);
      const outcome = await sender.post({
        target: targetAt(apiUrl + path),
        headers,
        body: JSON.stringify({ content, allowed_mentions: { parse: [] }, flags: SUPPRESS_EMBEDS }),
        reads: "all",
      });
      const { code, retry_after } = parseObject(outcome.response_body);
      return judged(outcome, "Discord", {
        gone: whyGone(outcome.status_code, code),
        why: typeof code === "number" && code > 0 ? `Its error code was ${code}.` : undefined,
        retryAfterSeconds: retry_after,
      });
    },
  };
}

/** Discord bans an address that keeps calling a dead webhook. */
function whyGone(status: number | null, code: unknown): string | undefined {
  if (code === NEEDS_THREAD)
    return "It posts to a forum. Add it again, with ?thread_id= and a post's id after its URL.";
  const isDead = typeof code === "number" && (status === 401 || status === 404);
  return isDead ? "The webhook was deleted, or its URL is wrong." : undefined;
}

/** Discord has no plain mode. This covers styles, links, mentions, and the headings and lists that start a line. */
function escaped(text: string): string {
  return withoutMentions(text).replaceAll(/[\\*_~`|<>[\]]|:(?=\S)|^[-+#]|(?<=^\d+)\.(?= )/gm, "\\$&");
}

/** Cuts neither an escape nor a character in two. */
function fitted(content: string): string {
  if (content.length <= MAX_CONTENT) return content;
  const whole = content.slice(0, MAX_CONTENT - 1).match(/\\.|[^\\\p{Surrogate}]/gsu) ?? [];
  return `${whole.join("")}…`;
}
