export { USAGE_JOBS } from "./jobs.ts";
export { Meter } from "./meter.ts";
export type { Send } from "./shipper.ts";
export type { Receipt } from "./spool.ts";
