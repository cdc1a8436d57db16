import { globSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import * as fc from "fast-check";
import { databaseOn, type Pool } from "../../packages/core/src/db/index.ts";
import { type Property, REFUSED } from "./kit.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Each fuzz file, by its name. */
export const PARSERS = new Map(
  globSync("{lambdas,packages,services}/*/src/**/*.fuzz.ts", { cwd: ROOT })
    .map((file) => [basename(file, ".fuzz.ts"), ROOT + file] as const)
    .sort(),
);

/** The database is newly migrated, and so has the exchanges and assets that an operator starts with. */
export async function propertiesIn(file: string, pool: Pool): Promise<[string, Property][]> {
  return Object.entries(await (await import(file)).properties(databaseOn(pool), pool));
}

/** Gives how many of the cases the parser took. Throws the smallest case that fails. */
export async function runRound({ runs, input, check }: Property, seed?: number): Promise<number> {
  let taken = 0;
  const holds = fc.property(input, async (value) => {
    if ((await check(value)) !== REFUSED) taken++;
  });
  await fc.assert(holds, { numRuns: runs, ...(seed === undefined ? {} : { seed }) });
  return taken;
}
