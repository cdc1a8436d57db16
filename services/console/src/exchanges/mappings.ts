import { isDeepStrictEqual } from "node:util";
import type { Database, Row } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { Type } from "typebox";
import { type Edit, lock } from "../admin/change.ts";
import { invalid, strict, textOrNull } from "../admin/input.ts";
import { getFeed } from "./feeds.ts";

export type Mapping = Row<"exchange_asset_map">;
export type MappingChange = Partial<Mapping> & { asset: string };

export const MappingList = Type.Array(
  strict({
    exchange_name: Type.Optional(Type.String()),
    asset: Type.String(),
    exchange_symbol: Type.Optional(Type.String({ maxLength: 64 })),
    rest_symbol: Type.Optional(textOrNull(64)),
    enabled: Type.Optional(Type.Boolean()),
  }),
  { minItems: 1, maxItems: 1000 },
);

export function listMappings(db: Database, exchange?: string): Promise<Mapping[]> {
  const all = db
    .selectFrom("exchange_asset_map")
    .select(["exchange_name", "asset", "exchange_symbol", "rest_symbol", "enabled"])
    .orderBy("exchange_name")
    .orderBy("asset");
  return (exchange === undefined ? all : all.where("exchange_name", "=", exchange)).execute();
}

/** Creates or changes each, and leaves the others alone. `exchange` is for those that name none. */
export async function saveMappings(
  edit: Edit,
  exchange: string | undefined,
  given: MappingChange[],
): Promise<Mapping[]> {
  await lock(edit.tx, "exchange_asset_map");
  const saved: Mapping[] = [];
  const byExchange = Map.groupBy(given, ({ exchange_name = exchange }) => exchange_name?.trim().toLowerCase());
  for (const [name, batch] of byExchange) {
    if (name === undefined) throw invalid("Give exchange_name, for the whole batch or in each mapping.");
    saved.push(...(await saveOn(edit, (await getFeed(edit.tx, name)).exchange_name, batch)));
  }
  return saved;
}

export async function removeMapping({ tx, record }: Edit, exchange: string, typed: string): Promise<Mapping> {
  const { exchange_name } = await getFeed(tx, exchange);
  const mapping = await tx
    .deleteFrom("exchange_asset_map")
    .where("exchange_name", "=", exchange_name)
    .where("asset", "=", typed.trim().toUpperCase())
    .returning(["exchange_name", "asset", "exchange_symbol", "rest_symbol", "enabled"])
    .executeTakeFirst();
  if (!mapping) throw new RefusalError("not_found", `${exchange_name} has no mapping for that asset.`);
  await record("exchange_asset.removed", mapping);
  return mapping;
}

async function saveOn({ tx, record }: Edit, exchange_name: string, batch: MappingChange[]): Promise<Mapping[]> {
  const before = new Map((await listMappings(tx, exchange_name)).map((mapping) => [mapping.asset, mapping]));
  const saved = batch.map((one) => merged(exchange_name, one, before));
  for (const [asset, same] of Map.groupBy(saved, (mapping) => mapping.asset)) {
    if (same.length > 1) throw invalid(`${asset} is in the batch twice for ${exchange_name}.`);
  }
  const after = new Map([...before, ...saved.map((mapping) => [mapping.asset, mapping] as const)]);
  for (const [symbol, same] of Map.groupBy(after.values(), (mapping) => mapping.exchange_symbol)) {
    const assets = same.map(({ asset }) => asset).join(" and ");
    if (same.length > 1)
      throw new RefusalError("conflict", `On ${exchange_name}, ${symbol} would be ${assets} at once.`);
  }

  const changed = saved.filter((mapping) => !isDeepStrictEqual(mapping, before.get(mapping.asset)));
  if (changed.length === 0) return saved;
  // Replaced, since an update is checked row by row, and two assets could then never swap symbols.
  const assets = changed.map(({ asset }) => asset);
  await tx
    .deleteFrom("exchange_asset_map")
    .where("exchange_name", "=", exchange_name)
    .where("asset", "in", assets)
    .execute();
  await tx.insertInto("exchange_asset_map").values(changed).execute();
  const changes = Object.fromEntries(changed.map((to) => [to.asset, { from: before.get(to.asset) ?? null, to }]));
  await record("exchange_asset.saved", { exchange_name, changes });
  return saved;
}

function merged(exchange_name: string, given: MappingChange, stored: Map<string, Mapping>): Mapping {
  const asset = given.asset.trim().toUpperCase();
  if (!/^[A-Z0-9]{1,20}$/.test(asset)) {
    throw invalid(`An asset is up to 20 letters and digits, such as BTC, not ${JSON.stringify(given.asset)}.`);
  }
  const { exchange_symbol = "", rest_symbol, enabled = true } = { ...stored.get(asset), ...given };
  if (exchange_symbol.trim() === "") throw invalid(`${asset} needs an exchange_symbol on ${exchange_name}.`);
  if (/\p{C}/u.test(exchange_symbol.trim() + (rest_symbol?.trim() ?? ""))) {
    throw invalid(`A symbol of ${asset} holds an invisible character. Type it afresh.`);
  }
  return {
    exchange_name,
    asset,
    exchange_symbol: exchange_symbol.trim(),
    rest_symbol: rest_symbol?.trim() || null,
    enabled,
  };
}
