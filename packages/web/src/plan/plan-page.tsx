import type { ReactNode } from "react";
import { KeyPicker, WithKey } from "../api/current-key.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { CurrentPlan } from "./current-plan.tsx";
import { Offers } from "./offers.tsx";
import { Payments } from "./payments.tsx";

export function PlanPage(): ReactNode {
  return (
    <>
      <PageHeader
        title="Plan and billing"
        lead="Each key has a plan of its own. Payments are handled by Stripe."
        actions={<KeyPicker />}
      />
      <WithKey>
        {(key) => (
          <>
            <CurrentPlan of={key} />
            <Offers to={key} />
          </>
        )}
      </WithKey>
      <Payments />
    </>
  );
}
