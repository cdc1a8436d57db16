// `npm run freeze`. It runs as a test because it needs what tests have: a Postgres, the stand-ins and a clock.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, scratchFolder, testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { dumpSchema } from "./data/dump.ts";
import { writeData } from "./data/write-data.ts";
import { currentCommandLine } from "./surface/commands.ts";
import { currentNames } from "./surface/names.ts";
import { CURRENT_DOCUMENT, migrationHashes, VERSIONS_FOLDER } from "./versions.ts";

test(`freeze ${manifest.version}`, async () => {
  const { stdout: tag } = await run("git", ["tag", "--list", `v${manifest.version}`], { cwd: ROOT }).finished;
  if (tag) throw new Error(`${tag.trim()} has been released, so its folder stays. Raise the version in package.json.`);

  const draft = scratchFolder();
  const writeJson = (file: string, content: unknown) =>
    writeFileSync(join(draft, file), `${JSON.stringify(content, null, 2)}\n`);
  const { help, commands } = await currentCommandLine();
  cpSync(CURRENT_DOCUMENT, join(draft, "openapi.json"));
  writeFileSync(join(draft, "help.txt"), help);
  writeJson("commands.json", commands);
  writeJson("names.json", currentNames());
  writeJson("migrations.json", migrationHashes());
  writeFileSync(join(draft, "schema.sql"), await dumpSchema((await testDatabase()).url));
  await writeData(draft);

  const leaks = readdirSync(draft, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .filter(({ parentPath, name }) =>
      [ROOT, "tickwell-test-"].some((path) => readFileSync(join(parentPath, name)).includes(path)),
    );
  expect(leaks, "files that hold a path of this machine").toEqual([]);

  const folder = join(VERSIONS_FOLDER, manifest.version);
  rmSync(folder, { recursive: true, force: true });
  cpSync(draft, folder, { recursive: true });
});
