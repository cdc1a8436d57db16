// The operator's models. Their tokens are encrypted, and no route gives one back.
import type { Settings } from "@tickwell/core/config";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { keyFor, seal, unseal } from "@tickwell/core/sealing";
import {
  invalid,
  type Query,
  readChoice,
  readFlag,
  readObject,
  readText,
  readWhole,
  readWithin,
  shown,
} from "../http/input.ts";
import { MODEL_APIS, MODEL_TASKS, type Model } from "./model.ts";

export const MAX_MODELS = 12;
export const MAX_TIMEOUT_MS = 20_000;
const FIELDS = ["task", "api", "url", "model", "token", "weight", "timeout_ms", "enabled"];

/** What opens the models' tokens. */
export type TokenSettings = Pick<Settings, "KEY_ENCRYPTION_SECRET">;

export async function enabledModels({ db, settings }: { db: Database; settings: TokenSettings }): Promise<Model[]> {
  return (await listModels(db)).filter(({ enabled }) => enabled).map((row) => openModel(row, settings));
}

export function openModel({ token, enabled: _, ...row }: Row<"models">, settings: TokenSettings): Model {
  const key = keyOf(settings);
  return { ...row, token: token && key && unseal(key, sealedAs(row), token) };
}

/** Adds a model, or changes the fields given. */
export async function putModel(tx: Database, settings: Settings, name: string, body: unknown): Promise<Row<"models">> {
  await sql`LOCK models IN EXCLUSIVE MODE`.execute(tx);
  const all = await listModels(tx);
  const old = all.find((each) => each.name === name);
  if (!old && all.length >= MAX_MODELS)
    throw new RefusalError("conflict", `There are ${MAX_MODELS} models already. Remove one.`);
  const given = readObject("The body", body, FIELDS);
  const fields = readModel(name, { ...old, ...given });
  const row = { ...fields, token: tokenOf(keyOf(settings), fields, given, old) };
  await tx
    .insertInto("models")
    .values(row)
    .onConflict((conflict) => conflict.column("name").doUpdateSet(row))
    .execute();
  return row;
}

function tokenOf(
  key: Buffer | undefined,
  row: { name: string; url: string },
  given: Query,
  old: Row<"models"> | undefined,
): Buffer | null {
  if (given.token === undefined) {
    // Or whoever can edit a URL could have the token sent to themselves.
    if (old?.token && sealedAs(old) !== sealedAs(row))
      throw invalid("The URL is on another host. Give its token too, or null for none.");
    return old?.token ?? null;
  }
  const token = readText("token", given.token)?.replace(/^Bearer\s+/i, "");
  if (token === undefined) return null;
  if (!/^[\x21-\x7e]{1,2000}$/.test(token)) throw invalid("token must be up to 2,000 ASCII characters, with no space.");
  if (!key)
    throw new RefusalError("conflict", "Give the market service a KEY_ENCRYPTION_SECRET, to encrypt the token with.");
  return seal(key, sealedAs(row), token);
}

function keyOf({ KEY_ENCRYPTION_SECRET: secret }: TokenSettings): Buffer | undefined {
  return secret === undefined ? undefined : keyFor("models", secret);
}

export function listModels(db: Database): Promise<Row<"models">[]> {
  return db.selectFrom("models").selectAll().orderBy("name").execute();
}

export function readName(text: string): string {
  const name = text.trim().toLowerCase();
  if (/^[a-z0-9][\w.-]{0,39}$/.test(name)) return name;
  throw invalid(`A model's name is up to 40 letters, digits, dots, dashes and underscores, not ${shown(text)}.`);
}

function sealedAs({ name, url }: { name: string; url: string }): string {
  return `${name} ${new URL(url).origin}`;
}

function readModel(name: string, given: Query): Omit<Row<"models">, "token"> {
  const [task, api] = [readChoice("task", given.task, MODEL_TASKS), readChoice("api", given.api, MODEL_APIS)];
  if (!task) throw invalid(`Give a task: ${MODEL_TASKS.join(", ")}.`);
  if (!api) throw invalid(`Give an api: ${MODEL_APIS.join(" or ")}.`);
  const url = URL.parse(readText("url", given.url) ?? "");
  if (!url || !/^https?:$/.test(url.protocol) || url.href.length > 2000)
    throw invalid("url must start with https:// or http://.");
  if (url.username || url.password) throw invalid("Take the credentials out of url, and give a token.");
  const model = readText("model", given.model) ?? null;
  if (api === "openai" && !model) throw invalid("Give the model that the endpoint should run.");
  if (model && model.length > 200) throw invalid("model can have at most 200 characters.");
  return {
    ...{ name, task, api, url: url.href, model },
    weight: readWithin("weight", given.weight, 0, 1) ?? 0.2,
    timeout_ms: readWhole("timeout_ms", given.timeout_ms, MAX_TIMEOUT_MS) ?? 5000,
    enabled: readFlag("enabled", given.enabled) ?? true,
  };
}
