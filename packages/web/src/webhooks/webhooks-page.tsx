import { Webhook } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type AccountKey, KeyPicker, WithKey } from "../api/current-key.tsx";
import { useApi } from "../api/queries.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { SecretDialog } from "../ui/secret-dialog.tsx";
import { Skeleton } from "../ui/skeleton.tsx";
import { DeliveryLog, Statistics } from "./delivery-log.tsx";
import { Endpoints } from "./endpoints.tsx";
import { REFRESH_MS, STATUS } from "./pushes.ts";
import { SetUp } from "./set-up.tsx";
import { Assets, Signing } from "./settings.tsx";
import { Verify } from "./verify.tsx";

export function WebhooksPage(): ReactNode {
  const [secret, setSecret] = useState<string>();
  return (
    <>
      <PageHeader
        title="Webhooks"
        lead="Signed prices, pushed to your server on a schedule. They spend no quota."
        actions={<KeyPicker />}
      />
      <WithKey>
        {(key) =>
          key.push_interval_seconds === null ? (
            <NoPlan apiKey={key} />
          ) : (
            <Subscription keyId={key.id} onSecret={setSecret} />
          )
        }
      </WithKey>
      {secret && <SecretDialog secret={secret} onClose={() => setSecret(undefined)} />}
    </>
  );
}

function Subscription({ keyId, onSecret }: { keyId: string; onSecret: (secret: string) => void }): ReactNode {
  const query = useApi(STATUS, { keyId, refetchInterval: REFRESH_MS });
  return (
    <Loaded query={query} skeleton={<Skeleton className="h-64 rounded-2xl" />}>
      {(pushes) =>
        pushes.endpoints.length === 0 ? (
          <>
            <SetUp keyId={keyId} pushes={pushes} onSecret={onSecret} />
            {pushes.last_attempt && <DeliveryLog keyId={keyId} />}
          </>
        ) : (
          <>
            {pushes.status === "inactive" && (
              <Notice tone="warning">This key has left its webhook plan, so pushes have stopped.</Notice>
            )}
            <Verify keyId={keyId} pushes={pushes} />
            <Statistics pushes={pushes} />
            <Endpoints keyId={keyId} pushes={pushes} />
            <div className="grid gap-6 lg:grid-cols-2">
              <Assets keyId={keyId} pushes={pushes} />
              <Signing keyId={keyId} onSecret={onSecret} />
            </div>
            <DeliveryLog keyId={keyId} />
          </>
        )
      }
    </Loaded>
  );
}

/** A key that has left its plan keeps its log. Its status would be refused if it never had one, but the log never is. */
function NoPlan({ apiKey: { id } }: { apiKey: AccountKey }): ReactNode {
  const hasLog = Boolean(useApi("GET /webhook/deliveries", { keyId: id, query: { limit: "1" } }).data?.data.length);
  return (
    <>
      <Card>
        <EmptyState
          icon={Webhook}
          title="This key's plan has no pushes"
          action={
            <>
              <ButtonLink to="/plan">Choose a webhook plan</ButtonLink>
              <ButtonLink to="/alerts" variant="secondary">
                Set a price alert
              </ButtonLink>
            </>
          }
        >
          Move it to a webhook plan, and prices come to you over HTTPS or UDP. Alerts, which send one webhook when a
          price crosses your line, are on every plan.
        </EmptyState>
      </Card>
      {hasLog && <DeliveryLog keyId={id} />}
    </>
  );
}
