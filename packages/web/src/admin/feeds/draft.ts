import type { Answer, Body } from "@tickwell/client";
import { api } from "../../api/client.ts";
import { requireNumber } from "../typed-numbers.ts";
import { COLUMNS, type ColumnName, NAMES } from "./columns.ts";
import type { Feed, Mapping } from "./queries.ts";

/** An exchange as it stands in the editor. */
export interface Draft {
  texts: Record<ColumnName, string>;
  mappings: Mapping[];
}

export function draftOf(feed: Partial<Feed>, mappings: Mapping[]): Draft {
  const texts = NAMES.map((name) => [name, String(feed[name] ?? COLUMNS[name].initial ?? "")]);
  return {
    texts: Object.fromEntries(texts),
    mappings: mappings.map(({ asset, exchange_symbol, rest_symbol, enabled }) => ({
      asset,
      exchange_symbol,
      rest_symbol,
      enabled,
    })),
  };
}

/** Only what differs from `saved` is sent, so that two admins who edit different columns keep both edits. */
export function changesOf(
  saved: Draft | undefined,
  draft: Draft,
): { columns: ColumnName[]; changed: Mapping[]; removed: string[] } {
  const before = new Map(saved?.mappings.map((mapping) => [mapping.asset, JSON.stringify(mapping)]));
  const kept = new Set(draft.mappings.map(({ asset }) => asset));
  return {
    columns: NAMES.filter((name) => draft.texts[name] !== (saved?.texts[name] ?? "")),
    changed: draft.mappings.filter((mapping) => JSON.stringify(mapping) !== before.get(mapping.asset)),
    removed: [...before.keys()].filter((asset) => !kept.has(asset)),
  };
}

function rowOf({ texts }: Draft, columns: ColumnName[]): Body<"POST /admin/exchange-feeds/save"> {
  const values = columns.map((name) => {
    const { label, decimals } = COLUMNS[name];
    return [name, decimals === undefined ? texts[name] : requireNumber(label, texts[name], decimals)];
  });
  return { ...Object.fromEntries(values), exchange_name: texts.exchange_name.trim().toLowerCase() || "unnamed" };
}

/** What the draft would make of a frame. It is refused for the same reasons as a save, and stores nothing. */
export function tryDraft(
  saved: Draft | undefined,
  draft: Draft,
  frame: string,
): Promise<Answer<"POST /admin/exchange-feeds/dry-run">> {
  const { columns, changed, removed } = changesOf(saved, draft);
  // A dry run cannot remove a mapping, so these are switched off and give up their symbols.
  const assets = [
    ...changed,
    ...removed.map((asset) => ({ asset, exchange_symbol: `removed ${asset}`, enabled: false })),
  ];
  return api.call("POST /admin/exchange-feeds/dry-run", {
    body: { row: rowOf(draft, columns), frame, ...(assets.length > 0 && { assets }) },
  });
}

/** It takes several calls, so all of it is tried first: a bad mapping must not leave the row half saved. */
export async function saveDraft(saved: Draft | undefined, draft: Draft): Promise<string> {
  await tryDraft(saved, draft, "{}");
  const { columns, changed, removed } = changesOf(saved, draft);
  const { exchange_name } = await api.call("POST /admin/exchange-feeds/save", { body: rowOf(draft, columns) });
  for (const asset of removed) {
    await api
      .call("DELETE /admin/exchange-assets/{exchange}/{asset}", { path: { exchange: exchange_name, asset } })
      .catch((error) => {
        // An earlier attempt may have got this far.
        if (error.code !== "not_found") throw error;
      });
  }
  if (changed.length > 0)
    await api.call("POST /admin/exchange-assets/save", { body: { exchange_name, assets: changed } });
  return exchange_name;
}
