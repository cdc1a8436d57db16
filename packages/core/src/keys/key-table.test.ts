import { hash } from "node:crypto";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Uuid } from "../bytes/index.ts";
import { KeyTable } from "./key-table.ts";

const ID = Uuid.parse("00000000-0000-4000-8000-000000000000");
const secretOf = (slot, version) => `tw_${hash("md5", `${slot} ${version}`)}`;

test("through any rotations and revocations, a secret finds its own slot or nothing", async () => {
  const step = fc.record({ slot: fc.nat(79), version: fc.option(fc.nat(3), { freq: 3 }) });
  await fc.assert(
    fc.property(fc.array(step, { minLength: 100, maxLength: 400 }), (steps) => {
      const table = new KeyTable();
      const versions = Array(80).fill(null);
      for (const _ of versions) table.add(ID);
      for (const { slot, version } of steps) {
        table.forget(slot);
        if (version !== null) table.remember(slot, secretOf(slot, version));
        versions[slot] = version;
      }
      const found = versions.map((_, slot) => [0, 1, 2, 3].map((version) => table.find(secretOf(slot, version))));
      expect(found).toEqual(versions.map((held, slot) => [0, 1, 2, 3].map((n) => (n === held ? slot : undefined))));
    }),
    { numRuns: 40 },
  );
});

test("no other text passes for a secret", () => {
  const table = new KeyTable();
  const secrets = ["0", "f", "a5"].map((digits) => `tw_${digits.repeat(32 / digits.length)}`);
  for (const secret of secrets) table.remember(table.add(ID), secret);
  expect(secrets.map((secret) => table.find(secret))).toEqual([0, 1, 2]);

  const others = secrets.flatMap((secret) => [
    `${secret}0`,
    secret.slice(0, -1),
    ...[...secret].flatMap((_, at) =>
      [..."1AFg\0 \u00e6\u0166\u0130"].map((other) => secret.slice(0, at) + other + secret.slice(at + 1)),
    ),
  ]);
  expect(others.filter((text) => table.find(text) !== undefined)).toEqual([]);

  // A forgotten secret leaves zeros behind.
  table.forget(0);
  expect(table.find(secrets[0])).toBeUndefined();
});

test("preloading guesses most slots right, and takes any text", () => {
  const table = new KeyTable();
  const secrets = Array.from({ length: 1000 }, (_, n) => secretOf(n, 0));
  for (const secret of secrets) table.remember(table.add(ID), secret);
  expect(table.preload(secrets).filter((slot, n) => slot === n).length).toBeGreaterThan(650);
  const slots = table.preload(["", "tw_", "比".repeat(35), secretOf(0, 1)]);
  expect(slots.filter((slot) => slot >= 0 && slot < 1000)).toHaveLength(4);
});

test("secrets that start alike stay apart", () => {
  const table = new KeyTable();
  const secrets = ["1", "2", "3"].map((last) => `tw_${last.padStart(32, "a")}`);
  for (const secret of secrets.slice(0, 2)) table.remember(table.add(ID), secret);
  expect(secrets.map((secret) => table.find(secret))).toEqual([0, 1, undefined]);
});

test("a slot keeps its id as the table grows", () => {
  const table = new KeyTable();
  const ids = Array.from({ length: 300 }, () => crypto.randomUUID());
  const slots = ids.map((id) => table.add(Uuid.parse(id)));
  expect(slots.map((slot) => String(table.idOf(slot)))).toEqual(ids);
});
