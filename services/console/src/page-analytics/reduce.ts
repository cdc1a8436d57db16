// Cuts what a request says of its sender down to what the dashboard shows.
import { isIP } from "node:net";
import type { Request } from "@tickwell/core/http";

/** The first that matches, since each also claims to be those after it. */
const BROWSERS: [string, RegExp][] = [
  ["Edge", /Edg(e|A|iOS)?\//],
  ["Opera", /OPR\//],
  ["Samsung Internet", /SamsungBrowser\//],
  ["Firefox", /Firefox\/|FxiOS\//],
  ["Chrome", /Chrome\/|CriOS\//],
  ["Safari", /Safari\//],
];

export function browserOf(userAgent = ""): string {
  return BROWSERS.find(([, pattern]) => pattern.test(userAgent))?.[0] ?? "";
}

export function isRobot(userAgent = ""): boolean {
  return /bot[/;)-]|crawler|spider|lighthouse/i.test(userAgent);
}

/** The name of another site. Blank for our own, and for a bare address or an intranet's name, which can be one person's. */
export function siteOf(referrer: string, ownHosts: (string | undefined)[]): string {
  const bare = (host = ""): string => host.toLowerCase().replace(/^www\.|\.$/g, "");
  const site = bare(URL.parse(referrer)?.hostname);
  const isPublic = site.length <= 253 && /^[a-z0-9-]+(\.[a-z0-9-]+)+$/.test(site) && !isIP(site);
  return isPublic && !ownHosts.map(bare).includes(site) ? site : "";
}

/** Anyone can send the header, so it counts only when the caller is a trusted proxy. */
export function countryOf({ headers, socket, server }: Request, header: string | undefined): string {
  const { isTrustedProxy } = server.traffic;
  if (!header || isTrustedProxy === false || !isTrustedProxy(socket.remoteAddress ?? "", 0)) return "";
  const code = String(headers[header.toLowerCase()] ?? "").toUpperCase();
  // Proxies say XX or ZZ when they do not know.
  return /^(?!XX|ZZ)[A-Z]{2}$/.test(code) ? code : "";
}

/** An exact size would help to single out a device. */
export function roughly(pixels = 0): number {
  return Math.floor(pixels / 100) * 100;
}
