export { createLogger, type Logger } from "./logger.ts";
export { Metrics, type Tally } from "./metrics.ts";
