export { copyStatement } from "./output/download.ts";
export { REPORTS } from "./reports/index.ts";
export { lrsService } from "./routes.ts";
export { summaryDatagrams } from "./udp.ts";
