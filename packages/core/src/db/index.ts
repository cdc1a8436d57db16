export { type RawBuilder as Sql, sql } from "kysely";
export type { PoolClient } from "pg";
export { from as copyFrom, to as copyTo } from "pg-copy-streams";
export type { KeyStatus, PurchaseStatus, PurchaseType } from "./billing-tables.ts";
export { ChangeCursor } from "./change-cursor.ts";
export { ChangeFeed } from "./change-feed.ts";
export { type Database, isDatabaseDown, openDatabase, openPool, type Pool } from "./database.ts";
export { migrate, pendingMigrations } from "./migrate.ts";
export type { ExchangeFeedRow, Row, Tables } from "./tables.ts";
