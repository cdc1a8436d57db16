import { unescape as decode } from "node:querystring";
import type { Environment, Settings } from "@tickwell/core/config";
import { messageOf } from "@tickwell/core/errors";

const MAX_CAUSE_LENGTH = 300;

/** A server's error can quote what it was sent, run to a whole page, and hold anything that a terminal would obey. */
export function causeWithout(settings: Settings, environment: Environment): (error: unknown) => string {
  const secrets = secretsIn(settings, environment);
  return (error) => {
    const text = secrets.reduce((rest, secret) => rest.replaceAll(secret, "…"), messageOf(error));
    const line = text.replaceAll(/[\s\p{C}]+/gu, " ").trim();
    return line.length > MAX_CAUSE_LENGTH ? `${line.slice(0, MAX_CAUSE_LENGTH)}…` : line.replace(/\.$/, "");
  };
}

/** Longest first, so that none is cut in two by another. */
function secretsIn(settings: Settings, environment: Environment): string[] {
  const passwords = [settings.DATABASE_URL, settings.VALKEY_URL, settings.USAGE_QUEUE_URL].flatMap((text) => {
    const url = URL.parse(text ?? "");
    return url ? [url.password, decode(url.password), url.searchParams.get("password")] : [];
  });
  const secrets = [
    ...passwords,
    // All that guards the local queue is this part of its URL.
    URL.parse(settings.USAGE_QUEUE_URL ?? "")?.pathname.match(/^\/([^/]{16,})\//)?.[1],
    settings.ADMIN_KEY,
    settings.STRIPE_SECRET_KEY,
    settings.STRIPE_WEBHOOK_SECRET,
    settings.KEY_ENCRYPTION_SECRET,
    environment.PGPASSWORD,
    environment.AWS_SECRET_ACCESS_KEY,
    environment.AWS_SESSION_TOKEN,
  ];
  return secrets.filter((secret): secret is string => Boolean(secret)).sort((a, b) => b.length - a.length);
}
