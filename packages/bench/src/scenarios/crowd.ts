import { hash, randomUUID } from "node:crypto";
import { sql } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { type Bench, withOwnDatabase } from "../harness/bench.ts";
import { openMarket } from "../harness/market.ts";
import type { Result } from "../harness/report.ts";
import { MANY_ROUNDS } from "../harness/rounds.ts";
import { LONG_PATIENCE_MS } from "../harness/run.ts";
import { alternate } from "../harness/slices.ts";
import { startTickwell } from "../harness/tickwell.ts";
import { HttpLoad } from "../load/http.ts";
import { TICKWELL_REPLY } from "../load/reply-check.ts";

const KEYS = 100_000;
const ASSETS = 1500;
/** Enough to keep every one of them fresh. */
const TRADES_PER_SECOND = 1000;
/** A large heap is collected seldom, and a short round could miss that. */
const LENGTH_IN_ROUNDS = 3;
const WARM_UP_REQUESTS = 5 * KEYS;
const AUDITED_KEYS = 100;
const KEYS_PER_INSERT = 5000;

/** `GET /price` from many keys at once and about many assets, against the same from one key. */
export async function crowd(bench: Bench): Promise<Result[]> {
  await using stores = new AsyncDisposableStack();
  const large = await withOwnDatabase(bench, "crowd", stores);
  const keys = await addKeys(large);
  await addAssets(large);
  const { run } = bench;

  const { many, one } = await alternate(
    bench,
    "crowd",
    {
      async many(parts) {
        // Each round's keys start unused.
        const fresh = { ...large, stores: { ...large.stores, VALKEY_PREFIX: `${randomUUID()}:` } };
        const market = parts.use(await openMarket(fresh, TRADES_PER_SECOND));
        const node = await startTickwell(fresh, market, parts);
        const assets = await market.assets();
        const priced = await node.untilPriced(assets);
        const callers = new Callers(keys);
        const load = parts.use(new HttpLoad(run, { ...node, apiKey: callers.next, assets, format: TICKWELL_REPLY }));
        await run.until("the keys to be in use", () => load.answered > WARM_UP_REQUESTS, LONG_PATIENCE_MS);
        async function metered(): Promise<number> {
          for (let n = 0; n < KEYS; n += KEYS / AUDITED_KEYS) {
            const [used, asked] = [await node.usedBy(keys[n] as string), callers.asked[n]];
            if (used !== asked) throw new OperatorError(`/usage counts ${used} of a key's ${asked} requests.`);
          }
          const [answers = 0] = await node.counters('answers_total{transport="http",outcome="success"}');
          return answers - priced;
        }
        return { ...node, load, count: () => load.answered, finish: () => node.finish([load], metered) };
      },
      async one(parts) {
        const market = parts.use(await openMarket(bench, TRADES_PER_SECOND));
        const node = await startTickwell(bench, market, parts);
        const assets = await market.assets();
        const { next } = new Callers([bench.apiKey]);
        const load = parts.use(new HttpLoad(run, { ...node, apiKey: next, assets, format: TICKWELL_REPLY }));
        return { ...node, load, count: () => load.answered, finish: () => node.finish([load]) };
      },
    },
    { seconds: LENGTH_IN_ROUNDS * bench.options.seconds, rounds: MANY_ROUNDS },
  );

  return [
    {
      measure: "100,000 keys and 1,500 assets, server CPU per request",
      unit: " µs",
      figure: 1e6 / many.perCpuSecond,
      baseline: { name: "one key, 150 assets", figure: 1e6 / one.perCpuSecond },
      target: { is: "at most", ratio: 1.2 },
    },
  ];
}

/** Gives each key once, and from then on any of them at random, so that no cache can favour a few. */
class Callers {
  readonly asked: Uint32Array;
  readonly #keys: string[];
  #count = 0;
  #seed = 1;

  constructor(keys: string[]) {
    this.#keys = keys;
    this.asked = new Uint32Array(keys.length);
  }

  readonly next = (): string => {
    const { length } = this.#keys;
    this.#seed = (this.#seed * 48_271) % 2_147_483_647;
    const n = this.#count < length ? this.#count++ : this.#seed % length;
    this.asked[n] = (this.asked[n] as number) + 1;
    return this.#keys[n] as string;
  };
}

/** On the tier `enterprise` as it is sold, which has a rate, a burst and a quota. */
async function addKeys({ db }: Bench): Promise<string[]> {
  const keys = Array.from({ length: KEYS }, (_, n) => `tw_${hash("md5", String(n))}`);
  for (let first = 0; first < KEYS; first += KEYS_PER_INSERT) {
    await sql`
      WITH keys AS (SELECT unnest(${keys.slice(first, first + KEYS_PER_INSERT)}::text[]) AS secret, gen_random_uuid() AS owner),
      owners AS (INSERT INTO users (id, email) SELECT owner, owner || '@example.com' FROM keys)
      INSERT INTO api_keys (user_id, key_hash, key_prefix, tier)
      SELECT owner, encode(sha256(secret::bytea), 'hex'), left(secret, 9), 'enterprise' FROM keys
    `.execute(db);
  }
  return keys;
}

/** Made-up ones, on Coinbase. */
async function addAssets({ db }: Bench): Promise<void> {
  await sql`
    WITH added AS (
      INSERT INTO assets (asset, name, display_order)
      SELECT 'Z' || n, 'Made-up ' || n, 1000 + n FROM generate_series(1, ${ASSETS} - (SELECT count(*) FROM assets)) n
      RETURNING asset
    )
    INSERT INTO exchange_asset_map (exchange_name, asset, exchange_symbol)
    SELECT 'coinbase', asset, asset || '-USD' FROM added
  `.execute(db);
}
