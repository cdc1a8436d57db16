import { CHANNEL_KINDS, type Channel, type ChannelKind, CONFIDENCES, readConfidence } from "@tickwell/core/channels";
import { invalid, textOf } from "./kinds/kind.ts";

const MAX_NAME = 60;

export const PREFERENCES = ["name", "signals", "min_confidence", "reminders"] as const;
export type Preferences = Pick<Channel, (typeof PREFERENCES)[number]>;

const NAMES: Record<ChannelKind, string> = {
  webhook: "Webhook",
  discord: "Discord",
  telegram: "Telegram",
  fcm: "Firebase",
  web_push: "Browser",
};

export function usualPreferences(kind: ChannelKind): Preferences {
  return { name: NAMES[kind], signals: true, min_confidence: "LOW", reminders: true };
}

export function readKind(body: unknown): ChannelKind {
  const typed = textOf(Object(body).kind).toLowerCase().replace(/[- ]/, "_");
  const kind = CHANNEL_KINDS.find((each) => each === typed);
  if (!kind) throw invalid(`kind must be one of ${CHANNEL_KINDS.join(", ")}.`);
  return kind;
}

/** A misspelt field that was dropped in silence would look as if it had been applied. */
export function readFields(body: unknown, known: readonly string[]): Record<string, unknown> {
  const takes = `It takes ${known.join(", ")}.`;
  if (typeof body !== "object" || body === null || Array.isArray(body))
    throw invalid(`The body must be an object. ${takes}`);
  const unknown = Object.keys(body).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw invalid(`The body has an unknown field, ${JSON.stringify(unknown.slice(0, 30))}. ${takes}`);
  return body as Record<string, unknown>;
}

/** What the body leaves out stays as it was. */
export function readPreferences(body: Record<string, unknown>): Partial<Preferences> {
  const read: Partial<Preferences> = {};
  for (const flag of ["signals", "reminders"] as const) {
    const value = body[flag] ?? undefined;
    if (typeof value === "boolean") read[flag] = value;
    else if (value !== undefined) throw invalid(`${flag} must be true or false.`);
  }
  if ((body.min_confidence ?? undefined) !== undefined) {
    read.min_confidence = readConfidence(body.min_confidence);
    if (!read.min_confidence) throw invalid(`min_confidence must be one of ${CONFIDENCES.join(", ")}.`);
  }
  const name = textOf(body.name);
  if (name.length > MAX_NAME || /[\p{Cc}\p{Surrogate}]/u.test(name) || (body.name && typeof body.name === "object"))
    throw invalid(`name must be one line of at most ${MAX_NAME} characters.`);
  return name ? { ...read, name } : read;
}
