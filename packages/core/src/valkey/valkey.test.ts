import { once } from "node:events";
import { connect, createServer } from "node:net";
import { eventually, ManualClock, run, scratchFolder, silentLog, uniqueName, valkeyUrl } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { findValkey, freePort } from "../../../cli/src/local/index.ts";
import { Valkey } from "./index.ts";

test.skipIf(!valkeyUrl)("after a failover, it leaves the old primary for the new one", async () => {
  const url = new URL(valkeyUrl);
  const [oldPort, newPort] = [await freePort(), Number(url.port)];
  const flags = ["--bind", "127.0.0.1", "--port", `${oldPort}`, "--requirepass", url.password];
  const old = run(findValkey(), [...flags, "--save", "", "--dir", scratchFolder()]);
  await eventually(() => /ready to accept/i.test(old.output()));

  // As a name in DNS does, it steers only new connections.
  let primaryPort = oldPort;
  const endpoint = createServer((client) => {
    const server = connect(primaryPort, "127.0.0.1");
    for (const socket of [client, server]) socket.on("error", () => {});
    client.pipe(server).pipe(client);
  });
  await once(endpoint.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void endpoint.close());
  url.port = endpoint.address().port;

  const clock = new ManualClock();
  const settings = { VALKEY_URL: url.href, VALKEY_PREFIX: uniqueName(), VALKEY_TIMEOUT_MS: 5000 };
  const valkey = await Valkey.open(settings, clock, silentLog);
  onTestFinished(() => valkey.close());
  await valkey.call((client) => client.replicaof("127.0.0.1", newPort));
  primaryPort = newPort;
  const write = () => valkey.call((client) => client.set("a", 1));
  expect([await write(), valkey.status]).toEqual([undefined, "down"]);

  await eventually(() => {
    clock.advance(1000);
    return valkey.up;
  });
  expect(await write()).toBe("OK");
});
