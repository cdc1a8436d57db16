import { Coingecko } from "@coingecko/coingecko-typescript";
import { eventually, http, streamingNode, testQueue, testWriter } from "@tickwell/testing";
import { expect, test } from "vitest";

test("CoinGecko's own client gets prices with only its base URL and key changed, a request each", async () => {
  const { url: queue } = await testQueue();
  const { node, url, db, clock, print } = await streamingNode({ USAGE_QUEUE_URL: queue });
  testWriter(queue, url);
  await print("PEPE", 0.00000012);
  const { api_key: key } = await node.newKey({ tier: "partner", query_limit: 3, response_format: "tbc" });
  const baseURL = `${node.url}/api/v3`;
  const [pro, demo] = [new Coingecko({ baseURL, proAPIKey: key }), new Coingecko({ baseURL, demoAPIKey: key })];

  expect(await pro.ping.get()).toEqual({ gecko_says: expect.stringContaining("Tickwell") });
  expect(await pro.simple.supportedVsCurrencies.get()).toEqual(["usd", "btc", "eth", "pepe"]);
  expect(await pro.coins.list.get()).toEqual([
    { id: "bitcoin", symbol: "btc", name: "Bitcoin" },
    { id: "ethereum", symbol: "eth", name: "Ethereum" },
    { id: "pepe", symbol: "pepe", name: "Pepe" },
  ]);
  expect((await pro.coins.list.get({ include_platform: true }))[0].platforms).toBeNull();
  expect(await pro.simple.price.get({ ids: "no-such-coin,btc", vs_currencies: "usd" })).toEqual({});
  expect(await pro.simple.price.get({ ids: "bitcoin", vs_currencies: "eur" })).toEqual({ bitcoin: {} });
  expect((await node.get("/usage", key)).body.data.used).toBe(0);

  expect(await pro.simple.price.get({ ids: "ethereum,no-such-coin,bitcoin", vs_currencies: "usd,btc,eur" })).toEqual({
    ethereum: { usd: 1900, btc: 0.0292305443804 },
    bitcoin: { usd: 65000.5, btc: 1 },
  });
  const everything = { include_market_cap: true, include_24hr_vol: true, include_24hr_change: true };
  expect(
    await demo.simple.price.get({
      symbols: "pepe",
      vs_currencies: "usd",
      ...everything,
      include_last_updated_at: true,
    }),
  ).toEqual({
    pepe: {
      usd: 1.2e-7,
      usd_market_cap: null,
      usd_24h_vol: null,
      usd_24h_change: null,
      last_updated_at: clock.now() / 1000,
    },
  });
  expect(await demo.simple.price.get({ names: "Ethereum", vs_currencies: "btc", precision: "3" })).toEqual({
    Ethereum: { btc: 0.029 },
  });

  // Told to retry, the client would sleep until the month ends.
  await expect(pro.simple.price.get({ ids: "bitcoin", vs_currencies: "usd" })).rejects.toMatchObject({
    status: 429,
    error: { status: { error_code: 429 } },
  });
  await expect(new Coingecko({ baseURL, proAPIKey: "CG-old" }).ping.get()).rejects.toMatchObject({
    status: 401,
    error: { status: { error_code: 10002 } },
  });

  const served = () =>
    db.selectFrom("usage_logs").select(["asset", "requests"]).where("status", "=", "success").execute();
  clock.advance(1250);
  await eventually(async () => (await served()).length >= 5);
  expect((await served()).map(({ asset, requests }) => `${asset} ${requests}`).sort()).toEqual([
    "BTC 0",
    "BTC 0",
    "ETH 1",
    "ETH 1",
    "PEPE 1",
  ]);
});

test("lists are read as people type them, bad input is named, and no doubtful price passes for a sound one", async () => {
  const { node, key, clock, print, exchanges } = await streamingNode();
  const ask = (query, headers = { "x-cg-demo-api-key": key }) =>
    http(`${node.url}/api/v3/simple/price/?${query}`, { headers });

  const both = '{"bitcoin":{"usd":65000.5},"ethereum":{"usd":1900}}';
  const padding = Array.from({ length: 513 }, (_, n) => `a-long-coin-id-${n}`);
  for (const ids of [
    " Bitcoin , ETHEREUM,,bitcoin,",
    "bitcoin ethereum",
    "\ufeffbitcoin\r\nethereum\r\n",
    "['bitcoin', 'ethereum']",
    "bitcoin；ethereum",
    ["bitcoin", "ethereum", "__proto__", ...padding.slice(1)].join(),
  ])
    expect((await ask(`ids=${encodeURIComponent(ids)}&vs_currencies=USD`)).text).toBe(both);
  expect((await ask("ids=bitcoin&ids=ethereum&names=Pepe&vs_currencies=usd&include_market_cap=False")).text).toBe(both);
  expect((await ask("ids=&symbols=$BTC&vs_currencies=usd&precision=0")).text).toBe('{"btc":{"usd":65001}}');
  for (const name of ["x_cg_demo_api_key", "x_cg_pro_api_key"])
    expect((await ask(`ids=bitcoin,ethereum&vs_currencies=usd&${name}=${key}`, {})).text).toBe(both);

  const good = "ids=bitcoin&vs_currencies=usd";
  for (const [query, error] of [
    ["ids=bitcoin", "Missing parameter vs_currencies"],
    ["vs_currencies=usd", "Missing parameter ids, names or symbols"],
    [`${good},&ids=x,y,${padding}`, "Ask for at most 515 ids at a time, not 516."],
    [
      `symbols=${padding.slice(0, 51)}&vs_currencies=usd&include_tokens=all`,
      "Ask for at most 50 symbols at a time, not 51.",
    ],
    [`${good}&precision=19`, "precision must be full, or from 0 to 18."],
    [`${good}&precision=-1`, "precision must be full, or from 0 to 18."],
    [`${good}&include_24hr_vol=maybe`, "include_24hr_vol must be true or false."],
  ])
    expect(await ask(query)).toMatchObject({ status: 422, body: { error } });
  expect(await ask("", {})).toMatchObject({ status: 401, body: { status: { error_code: 10002 } } });
  expect((await http(`${node.url}/api/v3/coins/markets`)).body.error).toContain("/api/v3/simple/price");
  const preflight = await http(`${node.url}/api/v3/simple/price`, { method: "OPTIONS" });
  expect([preflight.status, preflight.headers.get("access-control-allow-headers")]).toEqual([204, "*, Authorization"]);

  const { api_key: slow } = await node.newKey({ tier: "free", burst_limit: 1 });
  expect((await node.get("/api/v3/ping", slow)).headers.get("ratelimit")).toContain('"burst";r=0');
  const limited = await node.get(`/api/v3/simple/price?${good}`, slow);
  expect([
    limited.status,
    limited.headers.get("retry-after"),
    limited.headers.get("access-control-allow-origin"),
  ]).toEqual([429, "1", "*"]);

  const kraken = exchanges.venue("kraken");
  await eventually(() => kraken.subscribed().includes("ETH/USD"));
  kraken.print("ETH/USD", 2500);
  await eventually(() => node.prices.market.latest("ETH", clock.now()).disputed);
  const all = "ids=bitcoin,ethereum,pepe&vs_currencies=usd,eth";
  const partial = await ask(all);
  expect([partial.text, partial.headers.get("tickwell-withheld")]).toEqual([
    '{"bitcoin":{"usd":65000.5}}',
    "ETH=disputed, PEPE=unavailable",
  ]);

  const tradedAt = clock.now() / 1000;
  clock.jump(14_000);
  await print("PEPE", 0.00000012);
  expect((await ask("ids=pepe&vs_currencies=usd,btc")).text).toBe('{"pepe":{"usd":0.00000012}}');
  const dated = await ask("ids=pepe&vs_currencies=btc&include_last_updated_at=true");
  expect([dated.text, dated.headers.get("tickwell-stale")]).toEqual([
    `{"pepe":{"btc":0.00000000000184613964508,"last_updated_at":${tradedAt}}}`,
    "BTC",
  ]);
  const { used } = (await node.get("/usage", key)).body;
  expect(await ask("ids=pepe&vs_currencies=btc")).toMatchObject({
    status: 503,
    body: { status: { error_code: 503, error_message: expect.stringContaining("BTC=stale") } },
  });
  expect((await node.get("/usage", key)).body.used).toBe(used);
});
