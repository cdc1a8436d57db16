import type { ReactNode } from "react";
import { api } from "../../api/client.ts";
import { formatCount } from "../../format/numbers.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { useAction } from "../../ui/use-action.ts";
import { CleanUp } from "./clean-up.tsx";
import { DeadLetters } from "./dead-letters.tsx";

export function UpkeepPage(): ReactNode {
  return (
    <>
      <PageHeader title="Upkeep" lead="Usage that could not be written, and history that is no longer needed." />
      <DeadLetters />
      <CleanUp />
      <Reload />
    </>
  );
}

function Reload(): ReactNode {
  const parameters = useAction(() => api.call("POST /admin/reload-params"), {
    success: "Every node is reading its parameters and exchanges again.",
  });
  const keys = useAction(() => api.call("POST /admin/invalidate-key"), {
    success: ({ invalidated }) => `Every node is reading ${formatCount(invalidated, "key")} again.`,
  });
  return (
    <Card
      title="After a restore"
      lead="Nodes follow every change by themselves, unless it ran no triggers. Then make them read the database again."
    >
      <div className="flex flex-wrap gap-2">
        <Button variant="secondary" busy={parameters.busy} onClick={() => parameters.run()}>
          Reload parameters
        </Button>
        <Button variant="secondary" busy={keys.busy} onClick={() => keys.run()}>
          Reload keys
        </Button>
      </div>
      {parameters.result?.problems.map((problem) => (
        <Notice key={problem} tone="warning">
          {problem}.
        </Notice>
      ))}
    </Card>
  );
}
