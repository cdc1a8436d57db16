import { randomUUID } from "node:crypto";
import { readEnvelope, readUsageMessage } from "@tickwell/core/usage";
import { expect, test } from "vitest";
import { usageMessages } from "./usage.ts";

test("messages fit the queue, follow one another, and hold just the rows asked for", () => {
  const keyIds = Array.from({ length: 20 }, () => randomUUID());
  const tickers = Array.from({ length: 120 }, (_, index) => `A${index}`);
  const timeOf = (row) => Date.UTC(2026, 0) + row * 10;
  const messages = [...usageMessages({ keyIds, tickers, rows: 20_000, timeOf })];
  const batches = messages.map((body) => readUsageMessage(readEnvelope(body)));
  const rows = batches.flatMap((batch) => batch.rows);

  expect(messages.length).toBeGreaterThan(1);
  expect(Math.max(...messages.map((body) => body.length))).toBeLessThan(256 * 1024);
  expect(batches.slice(1).map(({ offset }) => offset)).toEqual(batches.slice(0, -1).map((b) => b.offset + b.size));
  expect(rows).toHaveLength(20_000);
  expect(rows.filter((row) => row.timeMs < timeOf(7000))).toHaveLength(7000);
  expect(rows.filter((row) => !row.quote)).toHaveLength(20);
  const distinct = (pick) => new Set(rows.filter((row) => row.quote).map(pick)).size;
  expect([(row) => row.keyId, (row) => row.quote.asset, (row) => row.quote.source].map(distinct)).toEqual([20, 120, 6]);
});
