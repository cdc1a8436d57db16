export type { ReportDependencies } from "./desk.ts";
export { lrsService } from "./routes.ts";
export { summaryDatagrams } from "./udp.ts";
