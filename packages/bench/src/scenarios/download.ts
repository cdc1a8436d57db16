import { crc32 } from "node:zlib";
import { copyTo, type Pool } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { copyStatement, REPORTS } from "@tickwell/lrs";
import type { Bench } from "../harness/bench.ts";
import { historyOf, type Range } from "../harness/history.ts";
import { onServerCore, residentMegabytes } from "../harness/linux.ts";
import { race, rowsOf, type Timed, timed } from "../harness/race.ts";
import type { Result } from "../harness/report.ts";
import { type ReportServer, startReportServer } from "../harness/report-server.ts";
import { LONG_PATIENCE_MS } from "../harness/run.ts";
import { scaledRows, UsageTables } from "../harness/usage-tables.ts";

const ROWS = { small: 100_000, large: 1_000_000 };
/** Of the measured speed, so that a server that ignored back-pressure would come to hold most of the file. */
const SLOW_SHARE = 0.25;
const MAX_GROWTH = 1.1;
const SAMPLE_MS = 20;

interface Digest {
  bytes: number;
  crc: number;
}

/** A range, and what a raw COPY gives for it. */
type File = Range & Digest;

export async function download(bench: Bench): Promise<Result[]> {
  const history = await historyOf(bench);
  await using tables = new UsageTables(bench);
  async function fileOf(rows: number): Promise<File> {
    const range = history.first(scaledRows(bench, rows));
    return { ...range, ...(await rawCopy(bench, tables.pool, range)).result };
  }
  const small = await fileOf(ROWS.small);
  const large = await fileOf(ROWS.large);

  async function withWarmServer<T>(work: (server: ReportServer) => Promise<T>): Promise<T> {
    await using parts = new AsyncDisposableStack();
    const server = await startReportServer(bench, parts);
    await fetchFile(bench, server, small);
    return await work(server);
  }

  const { tickwell, copy } = await withWarmServer((server) =>
    race("download", rowsOf(large.rows), {
      tickwell: () => fetchFile(bench, server, large),
      copy: async () => (await rawCopy(bench, tables.pool, large)).seconds,
    }),
  );
  const results: Result[] = [
    {
      measure: "CSV download, rows per second",
      unit: "",
      figure: large.rows / tickwell,
      baseline: { name: "COPY TO", figure: large.rows / copy },
      target: { is: "at least", ratio: 0.5 },
    },
  ];

  const readers = { fast: Number.POSITIVE_INFINITY, slow: (SLOW_SHARE * large.bytes) / tickwell };
  for (const [reader, bytesPerSecond] of Object.entries(readers)) {
    // A new server, which has never held a large download.
    await withWarmServer(async (server) => {
      const peakFor = (file: File): Promise<number> =>
        peakDuring(server.pid, () => fetchFile(bench, server, file, bytesPerSecond));
      const baseline = { name: `${small.rows.toLocaleString("en-US")} rows`, figure: await peakFor(small) };
      results.push({
        measure: `CSV download, memory, ${reader} reader`,
        unit: " MB",
        figure: await peakFor(large),
        baseline,
        target: { is: "at most", ratio: MAX_GROWTH },
      });
    });
  }
  return results;
}

async function rawCopy(bench: Bench, pool: Pool, range: Range): Promise<Timed<Digest>> {
  using _core = onServerCore(bench.cores);
  const statement = copyStatement(bench.db, REPORTS.usage, range, "csv");
  const client = await pool.connect();
  // Closed, since a failure can leave it in mid-COPY.
  using _client = { [Symbol.dispose]: () => client.release(true) };
  const copy = client.query(copyTo(statement));
  const read = await timed(() => digest(bench, copy));
  if (copy.rowCount !== range.rows) throw new OperatorError(`COPY gave ${copy.rowCount} rows, not ${range.rows}.`);
  return read;
}

/** Returns the seconds it took. */
async function fetchFile(bench: Bench, server: ReportServer, file: File, bytesPerSecond?: number): Promise<number> {
  const { seconds, result } = await timed(async () =>
    digest(bench, await server.request("usage", "csv", file), bytesPerSecond),
  );
  if (result.bytes !== file.bytes || result.crc !== file.crc) {
    throw new OperatorError(`The download's ${result.bytes} bytes differ from the ${file.bytes} of a raw COPY.`);
  }
  return seconds;
}

/** Reads to the end, no faster than `bytesPerSecond`, and keeps nothing. */
function digest({ run }: Bench, chunks: AsyncIterable<Buffer>, bytesPerSecond = Infinity): Promise<Digest> {
  async function read(): Promise<Digest> {
    let [bytes, crc, startMs] = [0, 0, 0];
    for await (const chunk of chunks) {
      startMs ||= performance.now();
      bytes += chunk.length;
      crc = crc32(chunk, crc);
      const aheadMs = (bytes / bytesPerSecond) * 1000 - (performance.now() - startMs);
      if (aheadMs > 0) await run.wait(aheadMs);
    }
    return { bytes, crc };
  }
  return run.expect("a download", read(), LONG_PATIENCE_MS);
}

/** Sampled, because the kernel's peak includes the start-up, which could hide growth that is still below it. */
async function peakDuring(pid: number, work: () => Promise<unknown>): Promise<number> {
  let peak = 0;
  const sample = (): void => {
    peak = Math.max(peak, residentMegabytes(pid).now);
  };
  using _sampler = setInterval(sample, SAMPLE_MS);
  await work();
  sample();
  return peak;
}
