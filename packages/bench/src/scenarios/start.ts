import { join } from "node:path";
import { startPostgres } from "@tickwell/cli/local";
import { OperatorError } from "@tickwell/core/errors";
import type { Bench } from "../harness/bench.ts";
import { npmStart } from "../harness/local-stack.ts";
import { race, timed } from "../harness/race.ts";
import type { Result } from "../harness/report.ts";

const MAX_EXTRA_SECONDS = 5;
/** So that the data folder has candles and usage in it. */
const FIRST_RUN_MS = 10_000;

/** `npm start` on a data folder that has been used before, against its Postgres alone. */
export async function start(bench: Bench): Promise<Result[]> {
  const { run } = bench;
  const folder = join(bench.folder, "start");

  async function toFirstPrice(stayMs = 0): Promise<number> {
    await using parts = new AsyncDisposableStack();
    const { seconds } = await timed(async () => {
      const { url, api_key } = parts.use(await npmStart(bench, folder)).file;
      const reply = await run.expect("a price", fetch(`${url}/price?asset=BTC`, { headers: { "X-API-Key": api_key } }));
      const body = await reply.text();
      if (JSON.parse(body).stale !== false) throw new OperatorError(`The first answer was ${body}`);
    });
    await run.wait(stayMs);
    return seconds;
  }
  await toFirstPrice(FIRST_RUN_MS);

  const { tickwell, postgres } = await race("start", "one start", {
    tickwell: toFirstPrice,
    async postgres() {
      // The password only matters for a new database.
      const { seconds, result } = await timed(() => startPostgres({ folder, password: "" }));
      await result.daemon.stop();
      return seconds;
    },
  });
  return [
    {
      measure: "A second npm start, to the first price",
      unit: " s",
      figure: tickwell,
      baseline: { name: `Postgres alone, plus ${MAX_EXTRA_SECONDS} s`, figure: postgres + MAX_EXTRA_SECONDS },
      target: { is: "at most", ratio: 1 },
    },
  ];
}
