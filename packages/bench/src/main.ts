import { messageOf, OperatorError } from "@tickwell/core/errors";
import { readOptions, usage } from "./options.ts";

try {
  process.exitCode = await main();
} catch (error) {
  console.error(explain(error));
  process.exitCode = 2;
}

async function main(): Promise<number> {
  if (process.platform !== "linux")
    throw new OperatorError("The benchmarks need Linux: they pin cores and read /proc.");
  // Loaded only now, because the UDP generator looks up Linux's system calls as it loads.
  const { SCENARIOS } = await import("./scenarios/index.ts");
  const { openBench } = await import("./harness/bench.ts");
  const { isMet, summary, table } = await import("./harness/report.ts");

  const names = Object.keys(SCENARIOS);
  const options = readOptions(process.argv.slice(2), names);
  if (options.help) {
    console.log(usage(names));
    return 0;
  }

  await using bench = await openBench(options);
  const results = [];
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (!options.scenarios.includes(name)) continue;
    const own = await scenario(bench);
    // Now too, so that a later scenario's failure loses nothing.
    if (options.scenarios.length > 1) console.log(`${table(own)}\n`);
    results.push(...own);
  }
  console.log(summary(results, options));
  return results.every(isMet) ? 0 : 1;
}

function explain(error: unknown): string {
  if (error instanceof SuppressedError) return explain(error.suppressed);
  return (error instanceof Error && !(error instanceof OperatorError) && error.stack) || messageOf(error);
}
