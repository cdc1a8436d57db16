// What page analytics records, on its way from the console to Postgres.
export { VISIT_JOBS } from "./jobs.ts";
export * from "./message.ts";
