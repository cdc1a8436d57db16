import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { createApp } from "@tickwell/core/http";
import { silentLog } from "@tickwell/testing";
import { beforeAll, expect, test } from "vitest";
import { buildWeb } from "../../../../scripts/build-web.js";
import { webAppRoutes } from "./routes.ts";

const app = createApp(silentLog).register(webAppRoutes);
const get = (url, headers = {}) => app.inject({ url, headers });
const scriptPath = async () => /src="([^"]+\.js)"/.exec((await get("/app/")).body)[1];

beforeAll(buildWeb);

test("the root leads to the app", async () => {
  expect(await get("/")).toMatchObject({ statusCode: 302, headers: { location: "/app/" } });
});

test.each(["/app", "/app/", "/app/thanks?session_id=cs_1", "/app/key/", "/app/a/b.c"])(
  "%s is the page, which is not kept, framed or named as a referrer",
  async (url) => {
    const { statusCode, headers, body } = await get(url);
    expect([statusCode, body]).toEqual([200, expect.stringContaining('<div id="root">')]);
    expect(headers).toMatchObject({
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-store",
      "referrer-policy": "no-referrer",
      "content-security-policy": expect.stringMatching(/^default-src 'none'; script-src 'self';.*ancestors 'none'$/),
    });
  },
);

test.each([
  ["gzip, deflate, br, zstd", "br", brotliDecompressSync],
  ["GZIP;q=0.5, br;q=0", "gzip", gunzipSync],
  ["identity", undefined, (body) => body],
])("an asset is kept for good, and for Accept-Encoding %s comes as %s", async (accepted, encoding, decode) => {
  const path = await scriptPath();
  const { headers, rawPayload } = await get(path, { "accept-encoding": accepted });
  expect(headers["content-encoding"]).toBe(encoding);
  expect(headers).toMatchObject({
    "content-type": "text/javascript; charset=utf-8",
    "cache-control": "public, max-age=31536000, immutable",
    vary: "Accept-Encoding",
  });
  expect(decode(rawPayload).equals((await get(path)).rawPayload)).toBe(true);
});

test.each(["gone.js", "..%2F..%2Fcurrent"])("the asset %s is a 404 that is not kept for good", async (name) => {
  const answer = await get(`/app/assets/${name}`);
  expect([answer.statusCode, answer.json().code]).toEqual([404, "not_found"]);
  expect(answer.headers["cache-control"]).toBeUndefined();
});
