import { inspect } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { Tickwell } from "./index.ts";

afterEach(() => vi.useRealTimers());

const problem = (status, code, retryAfter) => () =>
  Response.json({ status, code, detail: "No." }, { status, headers: retryAfter ? { "Retry-After": retryAfter } : {} });
const lost = () => Promise.reject(new TypeError("fetch failed"));
const proxyPage = () => new Response("<h1>Bad gateway</h1>", { status: 502 });
const silent = (_url, { signal }) =>
  new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));

/** Makes a call that always gets `answer`. Gives its error, and the time of each attempt. */
async function failing(route, answer, call = {}, options = {}) {
  vi.useFakeTimers({ now: 0, toFake: ["setTimeout", "clearTimeout", "Date"] });
  const times = [];
  const fetch = async (...request) => times.push(Date.now()) && answer(...request);
  let error;
  new Tickwell({ baseUrl: "http://127.0.0.1", fetch, ...options }).call(route, call).catch((thrown) => {
    error = thrown;
  });
  while (!error) await vi.advanceTimersToNextTimerAsync();
  expect(vi.getTimerCount()).toBe(0);
  return { error, times };
}

test.each([
  ["GET /price", "unreachable", 3, lost],
  ["GET /price", "timeout", 3, silent],
  ["GET /price", "bad_answer", 3, proxyPage],
  ["POST /prices", "unreachable", 3, lost],
  ["GET /price", "unknown_asset", 1, problem(404, "unknown_asset")],
  ["GET /price", "internal", 1, problem(500, "internal")],
  ["GET /price", "quota_exceeded", 1, problem(429, "quota_exceeded", "2")],
  ["GET /reports/usage", "report_limit", 1, problem(429, "report_limit", "2")],
  ["GET /reports/usage", "unreachable", 1, lost],
  ["GET /reports/usage", "unavailable", 1, problem(503, "unavailable", "5")],
  ["POST /admin/keys", "unreachable", 1, lost],
  ["POST /admin/keys", "timeout", 1, silent],
  ["POST /admin/keys", "unavailable", 1, problem(503, "unavailable", "5")],
  ["POST /api/v1/alerts", "rate_limited", 3, problem(429, "rate_limited", "1")],
])("%s, failing with %s, is sent %i times", async (route, code, attempts, answer) => {
  const { error, times } = await failing(route, answer);
  expect([error.code, times.length]).toEqual([code, attempts]);
});

test("a retry waits for Retry-After, but a call never waits past its bound", async () => {
  for (const header of ["6", new Date(6000).toUTCString()]) {
    const { times } = await failing("GET /price", problem(429, "rate_limited", header), {}, { retries: 1 });
    expect(times[1]).toSatisfy((ms) => ms >= 6000 && ms <= 6600);
  }
  expect((await failing("GET /price", problem(429, "rate_limited", "6"))).times).toHaveLength(2);
  expect(await failing("GET /price", problem(429, "rate_limited", "11"))).toMatchObject({
    error: { retryAfterMs: 11_000 },
    times: [0],
  });
  expect((await failing("GET /price", lost, {}, { retries: 99 })).times.at(-1)).toBeLessThanOrEqual(10_000);
  expect((await failing("GET /reports/usage", lost, { query: { cursor: "x" } })).times).toHaveLength(3);
});

test("an abort ends a request or a wait, with its own reason", async () => {
  for (const answer of [silent, problem(429, "rate_limited", "5")]) {
    const controller = new AbortController();
    const abortSoon = (...request) => setTimeout(() => controller.abort("enough"), 100) && answer(...request);
    expect(await failing("GET /price", abortSoon, { signal: controller.signal })).toEqual({
      error: "enough",
      times: [0],
    });
  }
});

test("values stay values in the URL, and a mangled key is named but not shown", async () => {
  const urls = [];
  const fetch = async (url) => urls.push(url) && Response.json({});
  const client = new Tickwell({ baseUrl: " http://127.0.0.1/tickwell/ ", fetch });
  await client.call("GET /admin/keys/{id}", {
    path: { id: "a/b?c" },
    query: { from: new Date(0), q: "a&b+", no: undefined },
  });
  expect(urls).toEqual(["http://127.0.0.1/tickwell/admin/keys/a%2Fb%3Fc?from=1970-01-01T00%3A00%3A00.000Z&q=a%26b%2B"]);
  await expect(client.call("GET /admin/keys/{id}", { path: { id: ".." } })).rejects.toThrow("needs a value for id");
  await expect(client.price("BTC")).rejects.toMatchObject({ code: "bad_answer" });
  expect(() => new Tickwell({ baseUrl: "localhost:8080" })).toThrow("https://");

  const error = await new Tickwell({ baseUrl: "http://127.0.0.1", apiKey: "tw_sec\nret", fetch })
    .usage()
    .catch((e) => e);
  expect([error.message, inspect(error).includes("tw_sec")]).toEqual([expect.stringContaining("X-API-Key"), false]);
});
