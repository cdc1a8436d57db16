export { createLogger, type Logger } from "./logger.ts";
export { exposition, Metrics, type Scrape, type Tally } from "./metrics.ts";
