import { once } from "node:events";
import { createServer } from "node:net";
import { expect, test } from "vitest";
import { freePort } from "./free-ports.ts";

async function listenOn(port) {
  await using server = createServer();
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server.address().port;
}

test.runIf(process.platform === "linux")(
  "a port that was found goes only to whoever asks for it by number",
  async () => {
    const found = new Set();
    for (let n = 0; n < 50; n++) found.add(await freePort());
    // Left to chance, about seven of these would be among them.
    const picked = [];
    for (let n = 0; n < 1000; n++) picked.push(await listenOn(0));
    expect([found.size, picked.filter((port) => found.has(port))]).toEqual([50, []]);
    for (const port of found) expect(await listenOn(port)).toBe(port);
  },
);
