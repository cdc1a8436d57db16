import type { Database } from "@tickwell/core/db";
import type Stripe from "stripe";

/** What each step of set-up works with. */
export interface SetupStep {
  db: Database;
  sdk: Stripe;
  publicUrl: string;
  /** Tells the operator what was done. A second run has nothing to tell. */
  changed(what: string): void;
}
