import type { Bench } from "../harness/bench.ts";
import type { Result } from "../harness/report.ts";
import { http } from "./http.ts";
import { ingest } from "./ingest.ts";
import { memory } from "./memory.ts";
import { udp } from "./udp.ts";

/** By their names on the command line, in the order they run. */
export const SCENARIOS: Record<string, (bench: Bench) => Promise<Result[]>> = { http, udp, ingest, memory };
