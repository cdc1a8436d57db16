import type { Clock } from "@tickwell/core/clock";
import type { Parameters, Settings } from "@tickwell/core/config";
import type { Database } from "@tickwell/core/db";
import type { Request } from "@tickwell/core/http";
import type { Logger, Metrics } from "@tickwell/core/telemetry";
import type { HitOutlet } from "@tickwell/core/visits";
import type { AdminDependencies } from "../admin/change.ts";
import type { LoginOf } from "../auth/callers.ts";

/** What each feature of the back office is given. */
export interface Office extends AdminDependencies {
  clock: Clock;
  log: Logger;
  metrics: Metrics;
  hitOutlet: HitOutlet;
  settings: Settings;
  publicUrl(): string;
  parameters(): Parameters;
  loginOf: LoginOf;
  /** Counts a public form against its sender's address. Call it once the fields are read, so that a slip costs nothing. */
  admitForm(request: Pick<Request, "ip">): void;
}

/** What one feature holds about an email address. */
export interface Holding {
  /** Lists of rows, by what they are. */
  export(db: Database, email: string): Promise<Record<string, object[]>>;
  erase(tx: Database, email: string): Promise<void>;
}
