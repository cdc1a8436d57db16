import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { closeAll, closeLater, connect } from "../test-support.ts";
import { MAX_LINE_CHARACTERS } from "./frames.ts";
import { startReplay } from "./server.ts";

const root = mkdtempSync(join(tmpdir(), "replay-"));
afterEach(closeAll);
afterAll(() => rmSync(root, { recursive: true }));

function directoryOf(files) {
  const directory = mkdtempSync(join(root, "case-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(directory, name), content);
  return directory;
}
const replayOf = async (files) => closeLater(await startReplay({ directory: directoryOf(files) }));

const FRAMES = ['{"E":1786309200120000501, "p":1.10}', "pong", ' {"s":"币安_USDT 🚀"} '];
const TEXT = `${FRAMES.join("\n")}\n`;

test.each([
  ["clean", TEXT],
  ["with a byte-order mark", `\uFEFF${TEXT}`],
  ["joined from files with byte-order marks", FRAMES.map((frame) => `\uFEFF${frame}\n`).join("")],
  ["with CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["with CR", TEXT.replaceAll("\n", "\r")],
  ["with blank lines and no final newline", `\n${FRAMES.join("\n \t\n\n")}`],
  ["in UTF-16LE", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["in UTF-16BE", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
  ["in UTF-16LE without a mark", Buffer.from(TEXT, "utf16le")],
  ["in UTF-16BE without a mark", Buffer.from(TEXT, "utf16le").swap16()],
])("a file saved %s gives the same frames", async (_how, content) => {
  const replay = await replayOf({ "kraken.jsonl": content });
  const client = await connect(`${replay.url}/kraken/v2`);
  await replay.delivered("kraken");
  expect(client.texts).toEqual(FRAMES);
});

test("only .jsonl files directly in the directory count, under any case", async () => {
  const directory = directoryOf({ "My Venue.JSONL": TEXT, "okx.jsonl": "", "._okx.jsonl": "\0\0", "notes.txt": "x" });
  mkdirSync(join(directory, "old.jsonl"));
  const replay = closeLater(await startReplay({ directory }));
  expect(replay.exchanges).toEqual(["my venue", "okx"]);
  const [client] = await Promise.all([connect(`${replay.url}/MY VENUE?x=1`), connect(`${replay.url}/okx`)]);
  await Promise.all([replay.delivered("My Venue"), replay.delivered("okx")]);
  expect(client.texts).toEqual(FRAMES);
  await expect(replay.delivered("old")).rejects.toThrow("has no old.jsonl");
});

test("later clients and exchanges without a file stay open and silent, and REST has nothing", async () => {
  const replay = await replayOf({ "okx.jsonl": TEXT });
  await connect(`${replay.url}/okx`);
  await replay.delivered("okx");
  for (const exchange of ["okx", "bybit"]) {
    const client = await connect(`${replay.url}/${exchange}`);
    expect((await fetch(`${replay.url}/${exchange}/api/v5/market/ticker`)).status).toBe(404);
    expect(await client.ask("ping")).toEqual([]);
  }
});

test("delivery waits for the pong, and starts again for the next client if the first leaves", async () => {
  const replay = await replayOf({ "okx.jsonl": TEXT });
  const delivered = vi.fn();
  replay.delivered("okx").then(delivered);
  const first = await connect(`${replay.url}/okx`, { autoPong: false });
  await once(first.socket, "ping");
  const second = await connect(`${replay.url}/okx`);
  expect(await second.ask()).toEqual([]);
  expect(delivered).not.toHaveBeenCalled();
  first.socket.terminate();
  await replay.delivered("okx");
  expect(second.texts).toEqual(FRAMES);
});

test("a large file survives a reader that stalls and leaves, and arrives whole and in order", async () => {
  const frames = Array.from({ length: 4000 }, (_, index) => `${index} ${"é".repeat(2000)}`);
  const replay = await replayOf({ "okx.jsonl": frames.join("\r\n") });
  const stalled = await connect(`${replay.url}/okx`);
  await once(stalled.socket, "message");
  stalled.socket.pause();
  const reader = await connect(`${replay.url}/okx`);
  stalled.socket.terminate();
  await replay.delivered("okx");
  expect(reader.texts.join("\n") === frames.join("\n")).toBe(true);
});

test("closing the server rejects a delivery that is still awaited", async () => {
  const replay = await replayOf({ "okx.jsonl": TEXT });
  await replay.close();
  await expect(replay.delivered("okx")).rejects.toThrow("closed before okx was delivered");
});

test.each([
  [{ "okx.json": TEXT }, /has no <exchange>\.jsonl file/],
  [{ "okx.jsonl": Buffer.from("café\n", "latin1") }, /okx\.jsonl: it is not UTF-8 or UTF-16 text/],
  [{ "okx.jsonl": Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]) }, /okx\.jsonl: it is not UTF-8 or UTF-16 text/],
  [{ "okx.jsonl": `a\r\n\r\n${"x".repeat(MAX_LINE_CHARACTERS + 1)}` }, /okx\.jsonl: line 3 is over 4000000 characters/],
])("unusable contents are refused at the start (%#)", async (files, message) => {
  await expect(replayOf(files)).rejects.toThrow(message);
});

test("a path that cannot be read is named with its cause", async () => {
  const directory = directoryOf({ "notes.txt": "" });
  symlinkSync(join(directory, "gone"), join(directory, "okx.jsonl"));
  await expect(startReplay({ directory })).rejects.toThrow(/okx\.jsonl: it does not exist$/);
  await expect(startReplay({ directory: join(directory, "gone") })).rejects.toThrow(/gone: it does not exist$/);
  await expect(startReplay({ directory: join(directory, "notes.txt") })).rejects.toThrow(/it is not a directory$/);
});
