import type { ChangeFeed, Database } from "@tickwell/core/db";
import type { Traffic } from "@tickwell/core/http";
import type { Logger } from "@tickwell/core/telemetry";
import type { Valkey } from "@tickwell/core/valkey";
import type { DeskDependencies } from "../prices/desk.ts";

export interface StreamDependencies extends DeskDependencies {
  db: Database;
  changes: ChangeFeed;
  valkey: Valkey;
  traffic: Traffic;
  log: Logger;
}
