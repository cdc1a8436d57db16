export { type RawBuilder as Sql, sql } from "kysely";
export type { PoolClient } from "pg";
export { from as copyFrom, to as copyTo } from "pg-copy-streams";
export type { Role } from "./account-tables.ts";
export type { KeyStatus, PurchaseStatus, PurchaseType } from "./billing-tables.ts";
export { ChangeCursor } from "./change-cursor.ts";
export { ChangeFeed } from "./change-feed.ts";
export {
  type CopyingTransaction,
  copyingTransaction,
  type Database,
  databaseOn,
  isDatabaseDown,
  openDatabase,
  openPool,
  PATIENT_IDLING,
  type Pool,
  QUERY_TIMEOUT_MS,
} from "./database.ts";
export { migrate, pendingMigrations } from "./migrate.ts";
export { dropPartitionsBefore } from "./partitions.ts";
export { Recheck } from "./recheck.ts";
export type { ExchangeFeedRow, Row, Tables } from "./tables.ts";
export { addressOptions } from "./tls.ts";
export { UUID } from "./uuid.ts";
export type { OldSecret } from "./webhook-tables.ts";
