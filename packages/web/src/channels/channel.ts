import type { Answer } from "@tickwell/client";

export const CHANNELS = "GET /api/v1/channels";
export type Channel = Answer<typeof CHANNELS>["data"][number];

export const KIND_LABELS: Record<Channel["kind"], string> = {
  webhook: "Webhook",
  discord: "Discord",
  telegram: "Telegram",
  fcm: "Firebase",
  web_push: "Browser",
};
