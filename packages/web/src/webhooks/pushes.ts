import type { Answer } from "@tickwell/client";

export const STATUS = "GET /webhook/status";
export const DELIVERIES = "GET /webhook/deliveries";
/** What any change can affect. */
export const EVERYTHING = [STATUS, DELIVERIES];
export const REFRESH_MS = 3000;

export type Pushes = Answer<typeof STATUS>;

export interface PushProps {
  keyId: string;
  pushes: Pushes;
}

export const PROTOCOLS = { https: "HTTPS", udp: "UDP" };

export function addressOf({ https_url, udp_host, udp_port }: Pushes, protocol: keyof typeof PROTOCOLS): string {
  return protocol === "https" ? `${https_url}` : `${udp_host}, port ${udp_port}`;
}
