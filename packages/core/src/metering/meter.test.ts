import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { eventually, ManualClock, scratchFolder, silentLog } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { Uuid } from "../bytes/index.ts";
import { Metrics } from "../telemetry/index.ts";
import { readEnvelope, readUsageMessage } from "../usage/index.ts";
import { Meter } from "./index.ts";

const KEY = crypto.randomUUID();
const CHANNEL = { transport: "udp", queryType: "price", address: "127.0.0.1" };
const PRICE = { quote: { asset: "BTC", source: "okx-ws", price: 65_000, timeMs: 1.78e12 }, cached: true, latencyMs: 0 };

function meterIn(directory, { maxBytes = 2 ** 30, queueIsUp = true, maxMessageBytes } = {}) {
  const clock = new ManualClock();
  const metrics = new Metrics();
  const state = { queueIsUp, attempts: [], sent: [] };
  const send = async (body) => {
    state.attempts.push(body);
    if (!state.queueIsUp) throw new Error("The queue is down");
    state.sent.push(body);
  };
  const meter = new Meter({
    directory,
    maxBytes,
    maxMessageBytes,
    node: "test",
    region: null,
    send,
    clock,
    log: silentLog,
    metrics,
  });
  let closing;
  const close = () => {
    closing ??= meter.close();
    return closing;
  };
  onTestFinished(close);
  return Object.assign(state, {
    meter,
    clock,
    close,
    folder: join(directory, meter.spoolId),
    record: (price = PRICE) => meter.record(Uuid.parse(KEY), CHANNEL, clock.now(), [price]),
    answer: () => meter.isWritten(meter.record(Uuid.parse(KEY), CHANNEL, clock.now(), [PRICE])),
    rows: () => state.sent.flatMap((body) => readUsageMessage(readEnvelope(body)).rows),
    gauge: async (name) => (await metrics.registry.getSingleMetric(`tickwell_${name}`).get()).values[0].value,
  });
}

/** What a kill -9 at this moment would leave: the files, and no lock. */
function crashCopy({ folder, meter }) {
  const directory = scratchFolder();
  cpSync(folder, join(directory, meter.spoolId), { recursive: true });
  return { directory, segment: join(directory, meter.spoolId, "0.segment") };
}

test("a turn's records are written together, shipped within a second, and then deleted", async () => {
  const node = meterIn(scratchFolder());
  const receipts = [node.record(), node.record(), node.record()];
  expect(readdirSync(node.folder)).toEqual(["lock"]);
  expect(node.meter.isWritten(receipts[0])).toBe(true);
  expect(receipts.map((receipt) => receipt.state)).toEqual(["written", "written", "written"]);

  node.clock.advance(1000);
  await expect.poll(() => node.rows().length).toBe(3);
  await expect.poll(() => readdirSync(node.folder)).toEqual(["lock"]);
  expect(JSON.parse(node.sent[0])).toMatchObject({
    type: "usage_log",
    version: 1,
    payload: { batch_id: `${node.meter.spoolId}-0` },
  });
});

test("closing drains the spool, refusals included, and leaves nothing", async () => {
  const directory = scratchFolder();
  const node = meterIn(directory);
  node.answer();
  node.meter.recordRefusal(KEY, CHANNEL, node.clock.now(), "rate_limited", "BTC");
  await node.close();
  expect([node.rows().length, readdirSync(directory), node.answer()]).toEqual([2, [], false]);
});

test("refusals are merged by key, reason and second", async () => {
  const node = meterIn(scratchFolder());
  const other = crypto.randomUUID();
  const refuse = (key, code, asset) => node.meter.recordRefusal(key, CHANNEL, node.clock.now(), code, asset);
  for (let ms = 0; ms < 2000; ms++) {
    refuse(KEY, "rate_limited", ms === 1500 ? "ETH" : "BTC");
    if (ms === 10) for (const key of [KEY, other]) refuse(key, "unknown_asset", "NOPE");
    node.clock.advance(1);
  }
  await node.close();
  expect(
    node
      .rows()
      .sort((a, b) => a.timeMs - b.timeMs)
      .map((row) => [row.keyId, row.code, row.requests, row.requestedAsset]),
  ).toEqual([
    [KEY, "rate_limited", 1000, "BTC"],
    [KEY, "unknown_asset", 1, "NOPE"],
    [other, "unknown_asset", 1, "NOPE"],
    [KEY, "rate_limited", 1000, ""],
  ]);
});

test.each([
  { says: undefined, least: 128, most: 256 },
  { says: 1023, least: 128, most: 256 },
  { says: 1024, least: 384, most: 1024 },
])("however much comes at once, each message fits a queue of $says KiB, and the batches are adjacent", async (kib) => {
  const node = meterIn(scratchFolder(), { maxMessageBytes: kib.says && (() => kib.says * 1024) });
  for (let n = 0; n < 20_000; n++) node.record({ ...PRICE, quote: { ...PRICE.quote } });
  for (let n = 0; n < 120_000; n++) node.record();
  await node.close();
  const largest = Math.max(...node.sent.map((body) => body.length)) / 1024;
  expect(largest).toBeGreaterThan(kib.least);
  expect(largest).toBeLessThan(kib.most);
  const batches = node.sent.map((body) => readUsageMessage(readEnvelope(body))).sort((a, b) => a.offset - b.offset);
  expect(batches.slice(1).map(({ offset }) => offset)).toEqual(
    batches.slice(0, -1).map(({ offset, size }) => offset + size),
  );
  expect(node.rows()).toHaveLength(140_000);
});

test("the next process resends the very same batch, and ships what was still open", async () => {
  const first = meterIn(scratchFolder(), { queueIsUp: false });
  first.answer();
  first.clock.advance(1000);
  await eventually(() => first.attempts.length > 0);
  first.answer();

  const { directory } = crashCopy(first);
  const second = meterIn(directory);
  await expect.poll(() => second.rows().length).toBe(2);
  expect(second.sent).toContain(first.attempts[0]);
  await expect.poll(() => readdirSync(directory)).toEqual([second.meter.spoolId]);
});

test("a living process's spool is left alone, until it ends", async () => {
  const directory = scratchFolder();
  const first = meterIn(directory, { queueIsUp: false });
  first.answer();
  const second = meterIn(directory);
  second.clock.advance(5000);
  expect(second.meter.isCaughtUp).toBe(true);
  await first.close();
  second.clock.advance(5000);
  await expect.poll(() => second.rows().length).toBe(1);
});

test("a torn last write costs only itself", async () => {
  const first = meterIn(scratchFolder());
  first.answer();
  first.answer();
  const { directory, segment } = crashCopy(first);
  appendFileSync(segment, Buffer.of(200, 0, 0, 0, 1, 2, 3, 4, 5));
  const second = meterIn(directory);
  await expect.poll(() => [second.rows().length, readdirSync(directory).length]).toEqual([2, 1]);
});

test.each([
  ["is damaged in the middle", (_bytes, afterFirst) => afterFirst + 9, 1],
  ["comes from a later release", () => 4, 0],
])("a segment that %s is kept, and blocks nothing", async (_name, placeOf, readable) => {
  const first = meterIn(scratchFolder());
  first.answer();
  const afterFirst = statSync(join(first.folder, "0.segment")).size;
  first.answer();
  first.answer();
  const { directory, segment } = crashCopy(first);
  const bytes = readFileSync(segment);
  bytes[placeOf(bytes, afterFirst)] ^= 2;
  writeFileSync(segment, bytes);

  const second = meterIn(directory);
  second.answer();
  await second.close();
  expect([second.rows().length, readFileSync(`${segment}.kept`).equals(bytes)]).toEqual([readable + 1, true]);
  expect(await second.gauge("usage_segments_kept")).toBe(1);
});

test("in an outage usage waits in few files; at the cap nothing more is taken; afterwards all arrives", async () => {
  const node = meterIn(scratchFolder(), { maxBytes: 2000, queueIsUp: false });
  let answered = 0;
  for (; node.answer(); answered++) node.clock.advance(1000);
  await eventually(() => node.attempts.length > 0);
  expect(answered).toBeGreaterThan(50);
  expect(readdirSync(node.folder)).toHaveLength(3);
  expect(node.meter.check()).toEqual({ report: "refusing", degraded: true, notReady: "the usage spool is full" });
  expect([await node.gauge("usage_shipping_lag_seconds"), (await node.gauge("usage_spool_bytes")) >= 2000]).toEqual([
    answered,
    true,
  ]);
  node.meter.recordRefusal(KEY, CHANNEL, node.clock.now(), "overloaded", "");

  node.queueIsUp = true;
  await eventually(() => {
    node.clock.advance(250);
    return node.rows().length === answered + 1;
  });
  expect([node.answer(), node.meter.check().report]).toEqual([true, "shipping"]);
});

test.skipIf(process.platform !== "linux")(
  "on a full disk no record counts as written, until there is room",
  async () => {
    const node = meterIn(scratchFolder());
    symlinkSync("/dev/full", join(node.folder, "0.segment"));
    const receipts = [node.record(), node.record()];
    expect(receipts.map((receipt) => node.meter.isWritten(receipt))).toEqual([false, false]);
    expect(node.meter.check().notReady).toBe("the usage spool cannot be written");

    rmSync(join(node.folder, "0.segment"));
    node.clock.advance(1000);
    expect(node.meter.check().notReady).toBeDefined();
    expect([node.answer(), node.meter.check().notReady]).toEqual([true, undefined]);
    await node.close();
    expect(node.rows()).toHaveLength(1);
  },
);

test("a spool folder that was deleted under a running process is made again", async () => {
  const directory = scratchFolder();
  const node = meterIn(directory);
  rmSync(directory, { recursive: true });
  expect(node.answer()).toBe(true);
  await node.close();
  expect(node.rows()).toHaveLength(1);
});

test("a folder that cannot be made is named", () => {
  const directory = scratchFolder();
  mkdirSync(join(directory, "a"));
  writeFileSync(join(directory, "a/file"), "");
  expect(() => meterIn(join(directory, "a/file"))).toThrow(/^Cannot keep usage in .*SPOOL_DIR/);
});
