export { USAGE_JOBS } from "./jobs.ts";
export { Meter, type MeterOptions } from "./meter.ts";
export type { Send } from "./shipper.ts";
export type { Receipt } from "./spool.ts";
