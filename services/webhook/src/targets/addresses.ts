import ipaddr from "ipaddr.js";

/** All of IPv6 that is handed out. Outside it lie several ways to spell an IPv4 address. */
const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR("2000::/3");
/** It looks public, but inside Azure it is the platform's own agent. */
const AZURE_WIRE_SERVER = "168.63.129.16";

export type Reach = "public" | "loopback" | "private";

/** Whatever is not known to be public counts as private: mapped, translated and tunnelled addresses too. */
export function reachOf(address: string): Reach {
  if (!ipaddr.isValid(address)) return "private";
  const parsed = ipaddr.parse(address);
  const range = parsed.range();
  if (range === "loopback") return "loopback";
  if (range !== "unicast") return "private";
  const isPublic = parsed instanceof ipaddr.IPv6 ? parsed.match(GLOBAL_IPV6) : parsed.toString() !== AZURE_WIRE_SERVER;
  return isPublic ? "public" : "private";
}

/** A URL's host in one spelling. The URL parser has already turned 0x7f.1 and 2130706433 into 127.0.0.1. */
export function hostOf({ hostname }: { hostname: string }): string {
  return hostname.replace(/^\[(.*)\]$/, "$1").replace(/\.$/, "");
}

/** The addresses of a host that needs no DNS. */
export function fixedAddressesOf(host: string): string[] | undefined {
  if (ipaddr.isValid(host)) return [host];
  return /(^|\.)localhost$/.test(host) ? ["127.0.0.1", "::1"] : undefined;
}

export function isLoopbackHost(host: string): boolean {
  return fixedAddressesOf(host)?.every((address) => reachOf(address) === "loopback") ?? false;
}
