import { testDatabase } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { openPool } from "../../packages/core/src/db/index.ts";
import { PARSERS, propertiesIn, runRound } from "./parsers.ts";

test.each([...PARSERS])("one round of fuzzing finds nothing in %s", async (_name, file) => {
  const pool = openPool((await testDatabase()).url, 2, 0);
  onTestFinished(() => pool.end());
  for (const [name, property] of await propertiesIn(file, pool)) {
    const taken = await runRound(property).catch((cause) => {
      throw new Error(name, { cause });
    });
    // A property whose every input is refused would hold of any parser.
    expect(taken, name).toBeGreaterThan(0);
  }
});
