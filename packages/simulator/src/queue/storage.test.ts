import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { queueFixtures, refusal } from "./test-support.ts";

const { connect, openQueue } = queueFixtures(onTestFinished);

function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), "tickwell-queue-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return directory;
}

test("kill -9 loses no message, and brings back no deleted one", { timeout: 20_000 }, async () => {
  const directory = temporaryDirectory();
  const script = `const { startQueue } = await import(process.argv[1]);
    console.log((await startQueue({ directory: process.argv[2], maxReceiveCount: 1 })).url);`;
  const server = new URL("server.ts", import.meta.url).href;
  const child = spawn(process.execPath, ["--input-type=module", "-e", script, server, directory]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const before = connect(String(await once(child.stdout, "data")).trim());
  const large = "\uFEFF€".repeat(50_000);
  for (const body of ["dead", "deleted", "in flight", large]) await before.send(body);
  await before.receive({ MaxNumberOfMessages: 1, VisibilityTimeout: 0 });
  await before.remove((await before.receive({ MaxNumberOfMessages: 2 }))[0]);
  child.kill("SIGKILL");
  await once(child, "exit");

  const after = await openQueue({ directory });
  await after.send("new");
  expect(await after.bodies()).toEqual(["in flight", large, "new"]);
  expect(await connect(`${after.QueueUrl}-dead`).bodies()).toEqual(["dead"]);
});

test("a start removes half-written messages and leaves other files alone", async () => {
  const directory = temporaryDirectory();
  const folder = join(directory, "usage");
  mkdirSync(folder);
  for (const name of [`1_1_${randomUUID()}.message.partial`, ".DS_Store"]) writeFileSync(join(folder, name), "x");
  expect(await (await openQueue({ directory })).bodies()).toEqual([]);
  expect(readdirSync(folder)).toEqual([".DS_Store"]);
});

test("the byte limit holds for concurrent sends and across a restart", async () => {
  const options = { directory: temporaryDirectory(), maxBytes: 10 };
  const before = await openQueue(options);
  await Promise.allSettled(Array.from({ length: 6 }, () => before.send("12345")));
  expect(before.queue.stats().accepted).toBe(2);
  await before.queue.close();

  const { send, receive, remove } = await openQueue(options);
  await expect(send("1")).rejects.toMatchObject(refusal("ServiceUnavailable", 503));
  await remove((await receive())[0]);
  await send("12345");
});

test("a failed write or a removed file blocks nothing and holds no space", async () => {
  const directory = temporaryDirectory();
  const { send, bodies } = await openQueue({ directory, maxBytes: 2 });
  await send("a");
  rmSync(join(directory, "usage"), { recursive: true });
  await expect(send("b")).rejects.toMatchObject(refusal("InternalError", 500));
  expect(await bodies()).toEqual([]);
  mkdirSync(join(directory, "usage"));
  await send("cd");
  expect(await bodies()).toEqual(["cd"]);
});
