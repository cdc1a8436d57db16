import type { ScheduledJob } from "@tickwell/core/jobs";
import type { OpenBilling } from "../context/index.ts";
import { carryOut, owedEndings } from "../lifecycle/endings.ts";
import { reconcile } from "./reconcile.ts";
import { upkeep } from "./upkeep.ts";

export { reconcile } from "./reconcile.ts";

/** Without `open`, only the job that needs no Stripe. The others are left to nodes that have its key. */
export function billingJobs(open: OpenBilling | undefined): ScheduledJob[] {
  const local: ScheduledJob = { name: "billing_upkeep", cron: "*/5 * * * *", run: upkeep };
  if (!open) return [local];
  return [
    local,
    {
      name: "billing_cancellations",
      cron: "1-59/5 * * * *",
      async run(db) {
        const endings = await owedEndings(db);
        if (endings.length > 0) await carryOut(await open(), "upkeep", endings);
        return endings.length;
      },
    },
    {
      name: "billing_reconciliation",
      cron: "40 3 * * *",
      async run() {
        const { missed, repaired, problems } = await reconcile(await open());
        if (problems.length > 0) throw new Error(problems.join("; "));
        return missed + repaired;
      },
    },
  ];
}
