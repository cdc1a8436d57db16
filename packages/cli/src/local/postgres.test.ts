import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openDatabase, sql } from "@tickwell/core/db";
import { scratchFolder } from "@tickwell/testing";
import { expect, test } from "vitest";
import { startPostgres } from "./postgres.ts";
import { embeddedPostgres, installedPostgres } from "./postgres-programs.ts";

function folderWith(version, programs = ["postgres", "initdb"]) {
  const folder = realpathSync(scratchFolder());
  for (const name of programs) {
    writeFileSync(join(folder, name), `#!/bin/sh\necho "${name} (PostgreSQL) ${version}"\n`, { mode: 0o755 });
  }
  return folder;
}

test("takes the first whole Postgres 17, and passes over other versions and broken ones", () => {
  const broken = folderWith("17.2", ["initdb"]);
  writeFileSync(join(broken, "postgres"), "", { mode: 0o644 });
  const unfit = ["/nowhere", folderWith("15.18"), folderWith("18.1"), folderWith("17.2", ["postgres"]), broken];
  const fit = folderWith("17.6 (Debian 17.6-1)");
  expect(installedPostgres(unfit)).toBeUndefined();
  expect(installedPostgres([...unfit, fit, folderWith("17.10")])).toBe(fit);
});

test("follows a link to postgres, to find the initdb of the same build", () => {
  const real = folderWith("17.10");
  const bin = join(scratchFolder(), "bin");
  mkdirSync(bin);
  symlinkSync(join(real, "postgres"), join(bin, "postgres"));
  expect(installedPostgres([bin])).toBe(real);
});

test.skipIf(!installedPostgres()).each([
  ["embedded", "installed"],
  ["installed", "embedded"],
])("a data folder made by the %s Postgres opens under the %s one, with its text index intact", async (...order) => {
  const programs = { embedded: embeddedPostgres(), installed: installedPostgres() };
  const folder = scratchFolder();
  for (const name of order) {
    const { url, daemon } = await startPostgres({ folder, password: "secret" }, undefined, programs[name]);
    await using _running = daemon;
    await using db = openDatabase(url, 1);
    if (name === order[0]) {
      await sql`CREATE TABLE words (word text PRIMARY KEY); INSERT INTO words VALUES ('é'), ('a'), ('Z')`.execute(db);
    }
    await sql`SET enable_sort = off`.execute(db);
    const { rows } = await sql`SELECT word FROM words ORDER BY word`.execute(db);
    expect(rows.map(({ word }) => word)).toEqual(["Z", "a", "é"]);
  }
});
