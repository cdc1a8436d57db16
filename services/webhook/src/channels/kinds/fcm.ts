import { readServiceAccount, type ServiceAccount, type Settings } from "@tickwell/core/config";
import { failure } from "../../delivery/event.ts";
import { targetAt } from "../../targets/target.ts";
import { GoogleTokens } from "./google-tokens.ts";
import {
  invalid,
  JSON_HEADERS,
  judged,
  type Kind,
  type KindDependencies,
  type Parcel,
  parseObject,
  secondsLeft,
  tailOf,
  textOf,
} from "./kind.ts";
import { plainText } from "./text.ts";

/** With the title and the data, under the 2,048 bytes that a topic takes. */
const MAX_BODY_BYTES = 1500;
/** What FCM asks for after a 429 that names no wait. */
const QUOTA_WAIT_SECONDS = 60;
const GONE: Record<string, string> = {
  UNREGISTERED: "The app has been removed from that device, or its token has ended.",
  SENDER_ID_MISMATCH: "The token belongs to another Firebase project.",
};

type Recipient = { token: string } | { topic: string };
/** With no account, it is the operator's. */
type Destination = { to: Recipient; account?: ServiceAccount };
type Options = Pick<Settings, "FCM_SERVICE_ACCOUNT" | "FCM_API_URL" | "FCM_TOKEN_URL">;

export function fcmKind(dependencies: KindDependencies, options: Options): Kind<Destination> {
  const { sender, clock } = dependencies;
  const { FCM_API_URL: apiUrl = "https://fcm.googleapis.com", FCM_SERVICE_ACCOUNT: operatorsFile } = options;
  const operators = readServiceAccount(operatorsFile);
  const tokens = new GoogleTokens(dependencies, options.FCM_TOKEN_URL);
  return {
    fields: ["token", "topic", "service_account"],
    async read(body) {
      const to = readRecipient(body);
      const account = readServiceAccount(body.service_account);
      if (body.service_account && !account)
        throw invalid("service_account must be the whole JSON file of a Firebase service account's private key.");
      // Or any customer could write to every user of the operator's app.
      if (!account && "topic" in to) throw invalid("A topic needs the service_account of its Firebase project.");
      const project = (account ?? operators)?.project_id;
      if (!project) throw invalid("This server has no Firebase project of its own. Give your service_account.");
      const target = `${"topic" in to ? `Topic ${to.topic}` : `Device ${tailOf(to.token)}`} in ${project}`;
      return { destination: { to, account }, identity: JSON.stringify([project, to]), target, host: null };
    },
    async send({ to, account = operators }, parcel) {
      if (!account) return failure("This server has no Firebase project: FCM_SERVICE_ACCOUNT is not set.");
      const token = await tokens.of(account);
      if (typeof token !== "string") return token;
      const outcome = await sender.post({
        target: targetAt(`${apiUrl}/v1/projects/${account.project_id}/messages:send`),
        headers: { ...JSON_HEADERS, authorization: `Bearer ${token}` },
        body: JSON.stringify({ message: { ...to, ...contentOf(parcel, clock.now()) } }),
        reads: "all",
      });
      const error = Object(parseObject(outcome.response_body).error);
      const code = errorCodeOf(error);
      const isOverQuota = outcome.status_code === 429 && outcome.retryAfterMs === undefined;
      const verdict = judged(outcome, "Firebase", {
        gone: whyGone(code, error.message),
        why: code && `Its error code was ${code}.`,
        retryAfterSeconds: isOverQuota ? QUOTA_WAIT_SECONDS : undefined,
      });
      if (outcome.status_code !== 401 || code === "THIRD_PARTY_AUTH_ERROR") return verdict;
      tokens.forget(account);
      return { ...verdict, ending: undefined };
    },
  };
}

function readRecipient(body: Record<string, unknown>): Recipient {
  const [token, topic] = [textOf(body.token), textOf(body.topic).replace(/^\/topics\//, "")];
  if (Boolean(token) === Boolean(topic)) throw invalid("Give either a device's token or a topic.");
  if (token && !/^[\w:.-]{20,4096}$/.test(token)) throw invalid("token must be a device's whole registration token.");
  if (topic && !/^[\w.~%-]{1,200}$/.test(topic))
    throw invalid("topic can have 200 letters, digits and - _ . ~ % at most.");
  return token ? { token } : { topic };
}

/** Each platform has its own way to say that a message is urgent, and when to drop it. */
function contentOf(parcel: Parcel, nowMs: number): object {
  const { id, message, staleAtMs } = parcel;
  const ttl = secondsLeft(parcel, nowMs);
  const { id: about, symbol } = message.data as Record<string, unknown>;
  return {
    notification: plainText(message, MAX_BODY_BYTES),
    data: { type: message.type, message_id: id, id: textOf(about), symbol: textOf(symbol) },
    android: { priority: "HIGH", ttl: `${ttl}s`, notification: { tag: id } },
    apns: { headers: { "apns-expiration": String(Math.floor(staleAtMs / 1000)), "apns-collapse-id": id } },
    webpush: { headers: { TTL: String(ttl), Urgency: "high" } },
  };
}

function whyGone(code: string | undefined, message: unknown): string | undefined {
  // The code alone could also be about the message.
  if (code === "INVALID_ARGUMENT" && /registration token/i.test(String(message)))
    return "That is not a device's token.";
  return code && GONE[code];
}

function errorCodeOf({
  details,
  status,
}: {
  details?: { errorCode?: unknown }[];
  status?: unknown;
}): string | undefined {
  const code: unknown = [details].flat().find((detail) => detail?.errorCode)?.errorCode ?? status;
  return typeof code === "string" && /^[A-Z_]{1,40}$/.test(code) ? code : undefined;
}
