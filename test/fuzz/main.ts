// npm run fuzz -- [name…] [--seconds N] [--seed N]
import { randomInt } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { startPostgres } from "../../packages/cli/src/local/index.ts";
import { migrate } from "../../packages/core/src/db/index.ts";
import { PARSERS } from "./parsers.ts";
import { watch } from "./watch.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  strict: false,
  options: { seconds: { type: "string", default: "120" }, seed: { type: "string", default: `${randomInt(1e9)}` } },
});
const isValid = Object.entries(values).every(([flag, text]) => /^(seconds|seed) \d{1,10}$/.test(`${flag} ${text}`));
if (!isValid || !positionals.every((name) => PARSERS.has(name))) {
  console.error(`Usage: npm run fuzz -- [name…] [--seconds N] [--seed N]\nNames: ${[...PARSERS.keys()].join(", ")}`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "tickwell-fuzz-"));
const postgres = await startPostgres({ folder, password: crypto.randomUUID() });
async function cleanUp(): Promise<void> {
  await postgres.daemon.stop();
  rmSync(folder, { recursive: true, force: true });
}
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void cleanUp().then(() => process.exit(130)));

try {
  await migrate(postgres.url);
  const job = { databaseUrl: postgres.url, seconds: Number(values.seconds), seed: Number(values.seed) };
  console.log(`${job.seconds} s for each parser, from seed ${job.seed}`);
  for (const [name, file] of PARSERS) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    const { cases, taken, findings } = await watch({ ...job, file });
    console.log(`${findings.length > 0 ? "FAILED" : "ok"}  ${name}: ${cases} cases held, ${cases - taken} as refusals`);
    for (const { property, seed, cause } of findings) {
      console.log(`\n${property}\n${cause}\nTo see it again: npm run fuzz -- ${name} --seed ${seed} --seconds 0\n`);
      process.exitCode = 1;
    }
  }
} finally {
  await cleanUp();
}
