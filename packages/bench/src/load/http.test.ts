import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { Run } from "../harness/run.ts";
import { HttpLoad } from "./http.ts";

test("a paused load takes the replies under way and asks no more, and each connection goes on when it resumes", async () => {
  let asked = 0;
  const server = createServer((_request, response) => response.end(`{"n":${++asked}}`)).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  using load = new HttpLoad(new Run(), {
    url: `http://127.0.0.1:${server.address().port}`,
    apiKey: "key",
    assets: [{ ticker: "BTC", usd: 1 }],
    format: { opening: () => "{" },
  });
  for (const expected of [64, 128]) {
    load.resume();
    load.pause();
    await vi.waitFor(() => expect(load.answered).toBe(expected), 10_000);
  }
  await load.stop();
  expect([asked, load.answered]).toEqual([128, 128]);
});
