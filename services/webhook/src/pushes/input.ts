import { orThrow, RefusalError } from "@tickwell/core/errors";
import type { ApiKey } from "@tickwell/core/keys";
import type { Market } from "@tickwell/feeds";
import { type Static, Type } from "typebox";
import { readHttpsTarget, readUdpTarget, type Target } from "../targets/target.ts";

const text = Type.Optional(Type.Unsafe<string | null>({ type: ["string", "null"] }));
const assets = Type.Unsafe<string | string[]>({ type: ["array", "string"], items: { type: "string" } });

export const Assets = Type.Object({ assets });
export const Configuration = Type.Object(
  {
    delivery_method: text,
    https_url: text,
    udp_host: text,
    udp_port: Type.Optional(Type.Unsafe<number | string | null>({ type: ["number", "string", "null"] })),
    assets: Type.Optional(assets),
  },
  // A misspelt field that was silently dropped would send pushes somewhere else, or nowhere.
  { additionalProperties: false },
);

/** Without a `delivery_method`, the fields that are given decide. */
export function readTargets(body: Static<typeof Configuration>): Target[] {
  const { https_url, udp_host, udp_port } = body;
  const method = body.delivery_method?.trim().toLowerCase() ?? (udp_host ? (https_url ? "both" : "udp") : "https");
  if (!["https", "udp", "both"].includes(method))
    throw new RefusalError("invalid_request", "delivery_method must be one of https, udp, both.");
  return [
    ...(method === "udp" ? [] : [readHttpsTarget("https_url", https_url)]),
    ...(method === "https" ? [] : [readUdpTarget(udp_host, udp_port)]),
  ];
}

/** Tickers, in the order given, each once. */
export function readAssets(typed: string | string[], key: ApiKey, market: Market): string[] {
  const names = [typed].flat().flatMap((item) => item.split(/[,;\n]/).filter((name) => name.trim() !== ""));
  const tickers = [...new Set(names.values().map((name) => orThrow(market.listedAsset(name.trim()))))];
  if (tickers.length === 0)
    throw new RefusalError("invalid_request", 'List the assets, as in {"assets":["BTC","ETH"]}.');
  if (tickers.length > (key.push_max_assets ?? 0)) {
    const detail = `That is ${tickers.length} assets, and ${key.tier} allows ${key.push_max_assets}.`;
    throw new RefusalError("invalid_request", `${detail} Choose fewer, or change plan.`);
  }
  return tickers;
}
