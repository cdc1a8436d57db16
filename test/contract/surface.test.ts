// Programs keep working: whatever any version offered is still there.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { apiBreaks } from "./surface/api.ts";
import { commandBreaks, currentCommandLine } from "./surface/commands.ts";
import { currentNames, nameBreaks } from "./surface/names.ts";
import { CURRENT_DOCUMENT, FrozenVersion } from "./versions.ts";

const versions = FrozenVersion.all();

test("the first release is frozen", () => {
  expect(versions.map(({ name }) => name)).toContain("0.1.0");
});

// packages/openapi tests that this document is the one that the routes make.
test.for(versions)("the API has all that $name had", (version) => {
  expect(apiBreaks(version.json("openapi.json"), JSON.parse(readFileSync(CURRENT_DOCUMENT, "utf8")))).toEqual([]);
});

test.for(versions)("the SDK and the settings have every name that $name had", (version) => {
  expect(nameBreaks(version.json("names.json"), currentNames())).toEqual([]);
});

test("the command has all that each version had", async () => {
  const { commands } = await currentCommandLine();
  for (const version of versions)
    expect(commandBreaks(version.json("commands.json"), commands), version.name).toEqual([]);
});
