import { isIPv6 } from "node:net";
import { RefusalError } from "@tickwell/core/errors";
import { hostOf } from "./addresses.ts";

const MAX_URL_LENGTH = 2048;
/** The ports below are those of services that answer a small datagram with a large one. */
const UDP_PORTS = { min: 1024, max: 65_535 };

/** Where a delivery goes. */
export interface Target {
  protocol: "https" | "udp";
  /** As it is stored. It can hold a customer's token, so it belongs in no log and no mail. */
  url: string;
  host: string;
  port: number;
  origin: string;
  path: string;
  isPlainHttp: boolean;
}

/** Of a URL that one of the readers below has made. */
export function targetAt(stored: string): Target {
  const url = new URL(stored);
  const isPlainHttp = url.protocol === "http:";
  return {
    protocol: url.protocol === "udp:" ? "udp" : "https",
    url: stored,
    host: hostOf(url),
    port: Number(url.port || (isPlainHttp ? 80 : 443)),
    origin: url.origin,
    path: url.pathname + url.search,
    isPlainHttp,
  };
}

/** The parser takes "0x7f.1.." for a name and leaves it be, which would give one address endless spellings. */
function hasHost(url: URL): boolean {
  return !hostOf(url).split(".").includes("");
}

export function readHttpsTarget(field: string, typed: string | null | undefined): Target {
  const refuse = (problem: string): RefusalError => new RefusalError("invalid_request", `${field} ${problem}.`);
  const text = typed?.trim() ?? "";
  const tooLong = `must be at most ${MAX_URL_LENGTH} characters long`;
  if (text.length > MAX_URL_LENGTH) throw refuse(tooLong);
  const url = /^https?:\/\/[^\s\\]+$/i.test(text) ? URL.parse(text) : null;
  if (!url || !hasHost(url) || url.port === "0")
    throw refuse("must be a whole URL without spaces, such as https://example.com/hooks/prices");
  if (url.username || url.password) throw refuse("must hold no user name or password. Check the signature instead");
  url.hash = "";
  if (url.href.length > MAX_URL_LENGTH) throw refuse(tooLong);
  return targetAt(url.href);
}

export function readUdpTarget(typedHost: string | null | undefined, typedPort: unknown): Target {
  const text = (typedHost ?? "").trim().replace(/^\[(.*)\]$/, "$1");
  const isBare = text.length <= 253 && (isIPv6(text) || !/[\s:/?#@\\]/.test(text));
  // Only under a web scheme does the parser bring every spelling of a host to one.
  const url = isBare ? URL.parse(`https://${isIPv6(text) ? `[${text}]` : text}`) : null;
  if (!url || !hasHost(url)) {
    throw new RefusalError(
      "invalid_request",
      "udp_host must be a name or an IP address alone, with no scheme or port.",
    );
  }
  const port = /^\s*\d{1,5}\s*$/.test(String(typedPort)) ? Number(typedPort) : 0;
  if (port < UDP_PORTS.min || port > UDP_PORTS.max) {
    throw new RefusalError("invalid_request", `udp_port must be a number from ${UDP_PORTS.min} to ${UDP_PORTS.max}.`);
  }
  return targetAt(`udp://${url.hostname}:${port}`);
}
