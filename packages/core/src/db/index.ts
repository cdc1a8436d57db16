export { sql } from "kysely";
export { ChangeFeed } from "./change-feed.ts";
export { type Database, isDatabaseDown, openDatabase } from "./database.ts";
export { migrate, pendingMigrations } from "./migrate.ts";
export type { ExchangeFeedRow, Tables } from "./tables.ts";
