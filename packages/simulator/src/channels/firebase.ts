import { generateKeyPairSync, type KeyObject, randomBytes } from "node:crypto";
import { type Answer, type Call, claimsOf, jsonOf, Service } from "./service.ts";

const TOKEN_URL = "https://oauth2.googleapis.com/token";
const SCOPE = "https://www.googleapis.com/auth/firebase.messaging";
const PROJECT = "tickwell-demo";
const EMAIL = `firebase-adminsdk@${PROJECT}.iam.gserviceaccount.com`;
const FIELDS = ["token", "topic", "condition", "notification", "data", "android", "apns", "webpush", "fcm_options"];

/** Making one takes a while, so stand-ins share it. */
let keys: { publicKey: KeyObject; privateKey: KeyObject } | undefined;

function refusal(code: number, status: string, message: string, errorCode?: string): Answer {
  const details = errorCode && [{ "@type": "type.googleapis.com/google.firebase.fcm.v1.FcmError", errorCode }];
  return { status: code, body: { error: { code, message, status, details } } };
}

/** Cloud Messaging's HTTP v1 API, and at `/token` Google's grant for service accounts. */
export class Firebase extends Service<Record<string, unknown>> {
  /** Delete one to uninstall the app. */
  readonly devices = new Set<string>();
  /** When each ends. Clear it to revoke them. */
  readonly accessTokens = new Map<string, number>();

  /** The key file that the console gives. */
  get serviceAccount(): Record<string, string> {
    keys ??= generateKeyPairSync("rsa", { modulusLength: 2048 });
    const private_key = keys.privateKey.export({ type: "pkcs8", format: "pem" }).toString();
    return { type: "service_account", project_id: PROJECT, private_key, client_email: EMAIL, token_uri: TOKEN_URL };
  }

  newDevice(): string {
    const token = `${randomBytes(16).toString("base64url")}:APA91b${randomBytes(100).toString("base64url")}`;
    this.devices.add(token);
    return token;
  }

  answer(call: Call): Answer {
    if (call.path === "/token") return this.#grant(call);
    const endsMs = this.accessTokens.get(call.headers.authorization?.replace(/^Bearer /, "") ?? "") ?? 0;
    if (endsMs <= call.nowMs) return refusal(401, "UNAUTHENTICATED", "Request had invalid authentication credentials.");
    if (call.path !== `/v1/projects/${PROJECT}/messages:send`)
      return refusal(403, "PERMISSION_DENIED", "Permission denied.");
    const message = Object(jsonOf(call)?.message);
    if (!isValid(message))
      return refusal(400, "INVALID_ARGUMENT", "Request contains an invalid argument.", "INVALID_ARGUMENT");
    if (message.token && !message.token.includes(":APA91b")) {
      const words = "The registration token is not a valid FCM registration token";
      return refusal(400, "INVALID_ARGUMENT", words, "INVALID_ARGUMENT");
    }
    if (message.token && !this.devices.has(message.token))
      return refusal(404, "NOT_FOUND", "Requested entity was not found.", "UNREGISTERED");
    this.accepted.push(message);
    return { status: 200, body: { name: `projects/${PROJECT}/messages/${this.accepted.length}` } };
  }

  rateLimited(): Answer {
    return refusal(429, "RESOURCE_EXHAUSTED", "Quota exceeded.", "QUOTA_EXCEEDED");
  }

  #grant({ body, nowMs }: Call): Answer {
    const form = new URLSearchParams(body.toString());
    if (form.get("grant_type") !== "urn:ietf:params:oauth:grant-type:jwt-bearer")
      return { status: 400, body: { error: "unsupported_grant_type" } };
    const claims = claimsOf(form.get("assertion") ?? "", "RS256", ({ iss }) =>
      iss === EMAIL ? keys?.publicKey : undefined,
    );
    const [iat, exp] = [Number(claims?.iat), Number(claims?.exp)];
    if (claims?.aud !== TOKEN_URL || claims.scope !== SCOPE || !(exp > nowMs / 1000 && exp - iat <= 3600))
      return { status: 400, body: { error: "invalid_grant", error_description: "Invalid JWT Signature." } };
    const access_token = `ya29.${randomBytes(760).toString("base64url")}`;
    this.accessTokens.set(access_token, nowMs + 3_599_000);
    return { status: 200, body: { access_token, expires_in: 3599, token_type: "Bearer" } };
  }
}

function isValid(message: Record<string, unknown>): boolean {
  const { token, topic, condition, notification, data, android } = message;
  const payload = [...Object.entries(Object(notification)), ...Object.entries(Object(data))];
  return (
    Object.keys(message).every((name) => FIELDS.includes(name)) &&
    [token, topic, condition].filter(Boolean).length === 1 &&
    /^[\w.~%-]+$/.test(String(topic)) &&
    payload.every(([name, value]) => typeof value === "string" && !/^(from$|message_type$|gcm|google)/.test(name)) &&
    Buffer.byteLength(payload.flat().join("")) <= (topic ? 2048 : 4096) &&
    /^\d+(\.\d+)?s$/.test(Object(android).ttl ?? "0s")
  );
}
