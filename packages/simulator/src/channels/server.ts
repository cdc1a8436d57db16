import { buffer } from "node:stream/consumers";
import { errorPage } from "../loopback.ts";
import { serve } from "../serve.ts";
import { Discord } from "./discord.ts";
import { Firebase } from "./firebase.ts";
import { PushService } from "./push-service.ts";
import type { Answer, Call, Service } from "./service.ts";
import { Telegram } from "./telegram.ts";

export interface ChannelServices {
  discord: Discord;
  telegram: Telegram;
  firebase: Firebase;
  push: PushService;
  /** What points a node at them. */
  settings: Record<string, string>;
  close(): Promise<void>;
}

/** Discord, Telegram, Firebase and a push service on one loopback port, each under its name. */
export async function startChannelServices(now: () => number = Date.now): Promise<ChannelServices> {
  const { url: origin, close } = await serve(0, async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url ?? "", origin);
    const [, name = "", path = ""] = /^\/(\w+)(.*)$/.exec(pathname) ?? [];
    const service = Object.entries(services).find(([each]) => each === name)?.[1];
    const sent = await buffer(request).catch(() => Buffer.of());
    const call = { path, query, headers: request.headers, body: sent, origin, nowMs: now() };
    const answer: Answer | undefined = service && request.method === "POST" ? answerOf(service, call) : errorPage(404);
    if (!answer) return;
    const { status, headers, body } = answer;
    const isPage = typeof body === "string";
    response.writeHead(status, { "content-type": isPage ? "text/html" : "application/json", ...headers });
    response.end(isPage ? body : JSON.stringify(body, null, 2));
  });
  const services = {
    ...{ discord: new Discord(), telegram: new Telegram() },
    ...{ firebase: new Firebase(), push: new PushService(`${origin}/push`) },
  };
  return {
    ...services,
    settings: {
      DISCORD_API_URL: `${origin}/discord`,
      TELEGRAM_API_URL: `${origin}/telegram`,
      FCM_API_URL: `${origin}/firebase`,
      FCM_TOKEN_URL: `${origin}/firebase/token`,
    },
    close,
  };
}

function answerOf(service: Service<unknown>, call: Call): Answer | undefined {
  service.calls++;
  if (service.fault === "silence") return undefined;
  if (service.fault === "outage") return errorPage(502);
  return service.fault === "rate_limit" ? service.rateLimited() : service.answer(call);
}
