import { orThrow, RefusalError } from "@tickwell/core/errors";
import { about } from "@tickwell/core/http";
import type { ApiKey } from "@tickwell/core/keys";
import type { Market } from "@tickwell/feeds";
import { type Static, Type } from "typebox";
import { readHttpsTarget, readUdpTarget, type Target } from "../targets/target.ts";

const text = Type.Optional(Type.Unsafe<string | null>({ type: ["string", "null"] }));
const assets = about(
  Type.Unsafe<string | string[]>({ type: ["array", "string"], items: { type: "string" } }),
  "Tickers or names, each with an exchange in `/assets`.",
  ["BTC", "ETH"],
);

export const Assets = Type.Object({ assets });
export const Configuration = Type.Object(
  {
    delivery_method: about(text, "`https`, `udp` or `both`. Without it, the fields that are given decide.", "https"),
    https_url: about(text, "HTTPS, on a public address.", "https://example.com/hooks/prices"),
    udp_host: about(text, "A public host, for datagrams."),
    udp_port: Type.Optional(
      Type.Unsafe<number | string | null>({ type: ["number", "string", "null"], description: "From 1024." }),
    ),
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
