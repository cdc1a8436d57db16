import { KeyRound, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { type AccountKey, KEYS, nameOf, useCurrentKey } from "../api/current-key.tsx";
import { useApi } from "../api/queries.ts";
import { formatCount, formatNumber } from "../format/numbers.ts";
import { formatDate } from "../format/times.ts";
import { usePlanName } from "../pricing/queries.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { Meter } from "../ui/stat.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { useAction } from "../ui/use-action.ts";
import { type Issued, IssuedKey } from "./issued-key.tsx";
import { ClaimKeyDialog, CreateKeyDialog, EditKeyDialog, SCOPES } from "./key-dialogs.tsx";
import { KeyStatus } from "./key-status.tsx";

export function KeysPage(): ReactNode {
  const keys = useApi(KEYS, { refetchInterval: 15_000 });
  const { choose } = useCurrentKey();
  const planName = usePlanName();
  const [dialog, setDialog] = useState<"create" | "claim" | AccountKey>();
  const close = () => setDialog(undefined);

  // A second new key must not take the first off the screen before it has been saved.
  const [issued, setIssued] = useState<Issued[]>([]);
  const hide = ({ id }: AccountKey) => setIssued((shown) => shown.filter((key) => key.id !== id));
  function show(key: Issued): void {
    hide(key);
    setIssued((shown) => [key, ...shown]);
    choose(key.id);
  }

  const rotate = useAction(
    ({ id }: AccountKey) => api.call("POST /api/v1/account/keys/{id}/rotate", { path: { id } }),
    {
      confirm: (key) => ({
        title: `Rotate “${nameOf(key)}”?`,
        text: "Its secret stops working at once, and you get a new one. Its plan, usage and webhooks stay.",
        action: "Rotate key",
      }),
      refresh: [KEYS],
      onSuccess: show,
    },
  );
  const revoke = useAction(
    ({ id }: AccountKey) => api.call("POST /api/v1/account/keys/{id}/revoke", { path: { id } }),
    {
      confirm: (key) => ({
        title: `Revoke “${nameOf(key)}”?`,
        text: `It stops working at once, and for good.${key.tier === "free" && !key.lrs_enabled ? "" : ` You lose its ${planName(key.tier)} plan, and its subscriptions are cancelled.`} If it has only leaked, rotate it instead.`,
        action: "Revoke key",
      }),
      success: "The key is revoked.",
      refresh: [KEYS],
      onSuccess: hide,
    },
  );

  const columns: Column<AccountKey>[] = [
    { header: "Key", freeText: true, cell: (key) => <Identity of={key} /> },
    { header: "Status", cell: (key) => <KeyStatus of={key} /> },
    { header: "Plan", cell: (key) => planName(key.tier) },
    { header: "This month", cell: (key) => <Use of={key} /> },
    {
      header: "Created",
      cell: (key) => <span className="whitespace-nowrap text-muted">{formatDate(key.created_at)}</span>,
      wideOnly: true,
    },
  ];
  const left = keys.data?.free_keys_left;

  return (
    <>
      <PageHeader
        title="API keys"
        lead="A key lets a program call Tickwell. Each has its own plan, limits and usage."
        actions={
          <>
            <Button variant="secondary" onClick={() => setDialog("claim")}>
              Claim a key
            </Button>
            <Button icon={Plus} disabled={left === 0} onClick={() => setDialog("create")}>
              New key
            </Button>
          </>
        }
      />
      {issued.map((key) => (
        <IssuedKey key={key.key_prefix} issued={key} onDone={() => hide(key)} />
      ))}
      <Card
        title="Your keys"
        lead={
          left === 0
            ? "You have as many free keys as an account can. To make another, revoke or upgrade one."
            : left && `You can create ${formatCount(left, "more free key")}.`
        }
      >
        <Loaded query={keys}>
          {({ data }) => (
            <Table
              label="Keys"
              columns={columns}
              rows={data}
              firstRows={25}
              rowKey={({ id }) => id}
              actions={(key) =>
                !key.revoked && (
                  <>
                    <Button variant="secondary" size="small" onClick={() => setDialog(key)}>
                      Edit
                    </Button>
                    <Button
                      variant="secondary"
                      size="small"
                      busy={rotate.input?.id === key.id}
                      onClick={() => rotate.run(key)}
                    >
                      Rotate
                    </Button>
                    <Button
                      variant="secondary"
                      size="small"
                      className="text-danger!"
                      busy={revoke.input?.id === key.id}
                      onClick={() => revoke.run(key)}
                    >
                      Revoke
                    </Button>
                  </>
                )
              }
              empty={
                <EmptyState
                  icon={KeyRound}
                  title="No keys yet"
                  action={<Button onClick={() => setDialog("create")}>Create your first key</Button>}
                >
                  Create a free key, and make your first request from this page. No card is needed.
                </EmptyState>
              }
            />
          )}
        </Loaded>
      </Card>
      {dialog === "create" && <CreateKeyDialog onClose={close} onCreated={show} />}
      {dialog === "claim" && <ClaimKeyDialog onClose={close} />}
      {typeof dialog === "object" && <EditKeyDialog of={dialog} onClose={close} />}
    </>
  );
}

function Identity({ of: key }: { of: AccountKey }): ReactNode {
  return (
    <div className={key.revoked ? "text-muted" : ""}>
      <p>{key.name || "Unnamed key"}</p>
      <p className="text-xs font-normal text-muted">
        <code className="whitespace-nowrap">{key.key_prefix}…</code> · {SCOPES[key.scope]}
      </p>
    </div>
  );
}

function Use({ of: { used, query_limit, revoked } }: { of: AccountKey }): ReactNode {
  if (query_limit === null || revoked)
    return <span className="whitespace-nowrap tabular-nums">{formatCount(used, "request")}</span>;
  return (
    <div className="min-w-28 space-y-1.5 whitespace-nowrap tabular-nums">
      <p>
        {formatNumber(used)} <span className="text-muted">of {formatNumber(query_limit)}</span>
      </p>
      <Meter label="Quota used" used={used} limit={query_limit} />
    </div>
  );
}
