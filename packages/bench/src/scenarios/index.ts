import type { Bench } from "../harness/bench.ts";
import type { Result } from "../harness/report.ts";
import { alerts } from "./alerts.ts";
import { backtest } from "./backtest.ts";
import { churn } from "./churn.ts";
import { crowd } from "./crowd.ts";
import { download } from "./download.ts";
import { http } from "./http.ts";
import { importing } from "./import.ts";
import { ingest } from "./ingest.ts";
import { lambda } from "./lambda.ts";
import { memory } from "./memory.ts";
import { overload } from "./overload.ts";
import { pushes } from "./pushes.ts";
import { screener } from "./screener.ts";
import { screenshot } from "./screenshot.ts";
import { soak } from "./soak.ts";
import { start } from "./start.ts";
import { streams } from "./streams.ts";
import { summary } from "./summary.ts";
import { udp } from "./udp.ts";
import { writer } from "./writer.ts";

/** By their names on the command line, in the order they run. `writer` empties the tables that the two after it share. */
export const SCENARIOS: Record<string, (bench: Bench) => Promise<Result[]>> = {
  http,
  udp,
  crowd,
  ingest,
  memory,
  overload,
  streams,
  churn,
  pushes,
  alerts,
  screener,
  backtest,
  screenshot,
  import: importing,
  lambda,
  writer,
  download,
  summary,
  start,
  soak,
};
