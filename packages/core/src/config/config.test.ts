import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder, silentLog, testChanges, testDatabase } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { followParameters, PARAMETERS, readDeclared, readEnvFile, readSettings } from "./index.ts";

describe("settings", () => {
  test("blank means the default, and case and spaces do not matter", () => {
    expect(readSettings({ PORT: "", OPS_PORT: " 9001 ", LOG_LEVEL: "WARN" })).toMatchObject({
      PORT: 8080,
      OPS_PORT: 9001,
      LOG_LEVEL: "warn",
    });
  });

  test("every bad one is named at once", () => {
    expect(() => readSettings({ PORT: "65536", UDP_MODE: "fast" })).toThrow(
      'PORT must be a whole number from 0 to 65535, not "65536"; UDP_MODE must be one of auto, batched, dgram, not "fast".',
    );
  });

  test("a secret's value is never repeated", () => {
    const read = () => readSettings({ DATABASE_URL: "mysql://me:hunter2@db/x", ADMIN_KEY: "hunter2" });
    expect(read).toThrow(/DATABASE_URL must be .*ADMIN_KEY must be/);
    expect(read).not.toThrow(/hunter2/);
  });
});

test("a parameter's case does not matter, and a made-up currency is refused", () => {
  const read = (given) => readDeclared(PARAMETERS, given);
  expect(read({ log_level: "DEBUG", billing_currency: "EUR" })).toMatchObject({
    values: { log_level: "debug", billing_currency: "EUR" },
    problems: new Map(),
  });
  expect([...read({ billing_currency: "uds" }).problems.keys()]).toEqual(["billing_currency"]);
});

describe(".env", () => {
  const read = (content) => {
    const path = join(scratchFolder(), ".env");
    writeFileSync(path, content);
    return readEnvFile(path);
  };
  const clean = "PORT=9000\nLOG_LEVEL=warn\n";

  test.each([
    ["clean", clean],
    ["with a byte-order mark", `\uFEFF${clean}`],
    ["in UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le")],
    ["in big-endian UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le").swap16()],
    ["with Windows line ends", clean.replaceAll("\n", "\r\n")],
    ["with old Mac line ends", clean.replaceAll("\n", "\r")],
    ["with an invisible character before a name", `\u200B${clean}`],
    ["typed loosely", '# Mine\n\n  export PORT = "9000"  \n\tLOG_LEVEL=warn # quieter'],
  ])("%s", (_name, content) => {
    expect(read(content)).toEqual({ PORT: "9000", LOG_LEVEL: "warn" });
  });

  test.each(["PORT: 9000", "port=9000", "set PORT=9000", "$env:PORT=9000", '"PORT=9000"', "- PORT=9000"])(
    "%s is refused rather than ignored",
    (line) => {
      for (const first of ["LOG_LEVEL=warn", "PORT=1"])
        expect(() => read(`${first}\n${line}\n`)).toThrow(/Line 2 of .* must be written as PORT=value/);
    },
  );

  test.each([
    ["ADMIN_KEY=abc#def", "has a # in ADMIN_KEY: put the value in quotes"],
    ["PGPASSWORD=abc#def", "has a # in PGPASSWORD"],
    ['KEY_ENCRYPTION_SECRET="abc', "straight quote at both ends"],
    ["KEY_ENCRYPTION_SECRET=“abc”", "straight quote at both ends"],
  ])("the secret in %s is not guessed at, or repeated", (line, problem) => {
    expect(() => read(line)).toThrow(problem);
    expect(() => read(line)).not.toThrow(/\babc\b/);
  });

  test("a secret keeps a # in quotes, and loses a comment", () => {
    expect(read('ADMIN_KEY="a#b"\nPGPASSWORD=c # d\n#PORT=1\n')).toEqual({ ADMIN_KEY: "a#b", PGPASSWORD: "c" });
  });

  test("no file, or a folder of that name, is no settings", () => {
    const path = join(scratchFolder(), ".env");
    expect(readEnvFile(path)).toEqual({});
    mkdirSync(path);
    expect(readEnvFile(path)).toEqual({});
  });
});

test("parameters follow their table, and a bad value keeps the last good one", async () => {
  const { url, db } = await testDatabase();
  const seen = [];
  await followParameters({ db, changes: await testChanges(url), log: silentLog }, (values) => seen.push(values));
  expect(seen).toMatchObject([{ cache_ttl_seconds: 13, max_stale_seconds: 300 }]);

  await db.insertInto("application_parameters").values({ key: "cache_ttl_seconds", value: "5" }).execute();
  await expect.poll(() => seen.at(-1).cache_ttl_seconds).toBe(5);
  await db.updateTable("application_parameters").set({ value: "soon" }).execute();
  await expect.poll(() => seen.length).toBe(3);
  expect(seen.at(-1).cache_ttl_seconds).toBe(5);
});
