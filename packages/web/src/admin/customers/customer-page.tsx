import type { Answer } from "@tickwell/client";
import { KeyRound, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { formatAmount, formatNumber } from "../../format/numbers.ts";
import { formatDate } from "../../format/times.ts";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { SecretDialog } from "../../ui/secret-dialog.tsx";
import { Meter, Stat, Stats } from "../../ui/stat.tsx";
import { Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside, Code, State } from "../parts.tsx";
import { KINDS, Transactions } from "../revenue/transactions.tsx";
import { CUSTOMER, CUSTOMER_ROUTES, EditKeyDialog, type Key, NewKeyDialog } from "./key-dialogs.tsx";

type Customer = Answer<typeof CUSTOMER>;

export function CustomerPage({ id }: { id: string }): ReactNode {
  const customer = useApi(CUSTOMER, { path: { id } });
  const [isCreating, setIsCreating] = useState(false);
  const { email, name, created_at } = customer.data ?? {};
  return (
    <>
      <PageHeader
        title={email ?? "Customer"}
        lead={created_at && [name, `Known since ${formatDate(created_at)}`].filter(Boolean).join(" · ")}
        actions={
          email && (
            <Button icon={Plus} onClick={() => setIsCreating(true)}>
              Create key
            </Button>
          )
        }
      />
      <Loaded query={customer}>
        {({ active_keys, used, paid, keys, purchases }) => (
          <>
            <Stats>
              <Stat label="Working keys" value={formatNumber(active_keys)} />
              <Stat label="Requests this month" value={formatNumber(used)} />
              {paid.map(({ currency, net }) => (
                <Stat
                  key={currency}
                  label={`Paid in ${currency.toUpperCase()}, net`}
                  value={formatAmount({ amount: net, currency })}
                />
              ))}
            </Stats>
            <Keys keys={keys} />
            {purchases.length > 0 && <Purchases purchases={purchases} keys={keys} />}
            {purchases.length > 0 && <Transactions customerId={id} />}
          </>
        )}
      </Loaded>
      {isCreating && <NewKeyDialog email={email} onClose={() => setIsCreating(false)} />}
    </>
  );
}

function Keys({ keys }: { keys: Key[] }): ReactNode {
  const [editing, setEditing] = useState<Key>();
  const [secret, setSecret] = useState<string>();
  const rotate = useAction(({ id }: Key) => api.call("POST /admin/keys/{id}/rotate", { path: { id } }), {
    confirm: ({ key_prefix }) => ({
      title: `Rotate ${key_prefix}…?`,
      text: "Its secret stops working at once. You will see the new one, and must pass it on to the customer.",
      action: "Rotate key",
    }),
    refresh: CUSTOMER_ROUTES,
    onSuccess: ({ api_key }) => setSecret(api_key),
  });
  const revoke = useAction(({ id }: Key) => api.call("POST /admin/keys/{id}/revoke", { path: { id } }), {
    confirm: ({ key_prefix }) => ({
      title: `Revoke ${key_prefix}…?`,
      text: "It stops working for good, with its webhooks and alerts. A subscription that pays for it is cancelled.",
      action: "Revoke key",
    }),
    success: "The key was revoked.",
    refresh: CUSTOMER_ROUTES,
  });
  const button = (text: string, key: Key, onClick: () => void, busy = false) => (
    <Button
      variant={text === "Edit" ? "secondary" : "ghost"}
      size="small"
      aria-label={`${text} ${key.key_prefix}`}
      busy={busy}
      onClick={onClick}
    >
      {text}
    </Button>
  );
  return (
    <Card title="Keys">
      <Table
        label="Keys"
        rows={keys.toSorted((a, b) => Number(a.revoked) - Number(b.revoked))}
        firstRows={10}
        rowKey={({ id }) => id}
        empty={
          <EmptyState icon={KeyRound} title="No keys">
            Create one for this customer, and pass it on.
          </EmptyState>
        }
        columns={[
          {
            header: "Key",
            cell: ({ key_prefix, name }) => (
              <>
                <code className="whitespace-nowrap">{key_prefix}…</code>
                {name && <Aside>{name}</Aside>}
              </>
            ),
          },
          {
            header: "Tier",
            cell: ({ tier, rate_limit_qps, scope }) => (
              <>
                {tier}
                <Aside>
                  {rate_limit_qps ? `${formatNumber(rate_limit_qps)} a second` : "No rate limit"}
                  {scope === "prices" && ", prices only"}
                </Aside>
              </>
            ),
          },
          { header: "State", cell: (key) => <State is={key.revoked ? "revoked" : key.subscription_status} /> },
          {
            header: "This month",
            cell: ({ used, query_limit }) => (
              <div className="space-y-1.5 whitespace-nowrap tabular-nums">
                <div>
                  {formatNumber(used)}{" "}
                  {query_limit !== null && <span className="text-muted">of {formatNumber(query_limit)}</span>}
                </div>
                {query_limit !== null && <Meter label="Quota used" used={used} limit={query_limit} />}
              </div>
            ),
          },
        ]}
        actions={(key) => (
          <>
            {!key.revoked && button("Edit", key, () => setEditing(key))}
            {!key.revoked && button("Rotate", key, () => rotate.run(key), rotate.input?.id === key.id)}
            {!key.revoked && button("Revoke", key, () => revoke.run(key), revoke.input?.id === key.id)}
            <ButtonLink to={`/admin/audit?key_id=${key.id}`} variant="ghost" size="small">
              History<span className="sr-only"> of {key.key_prefix}</span>
            </ButtonLink>
          </>
        )}
      />
      {editing && <EditKeyDialog apiKey={editing} onClose={() => setEditing(undefined)} />}
      {secret && <SecretDialog kind="key" secret={secret} onClose={() => setSecret(undefined)} />}
    </Card>
  );
}

function Purchases({ purchases, keys }: Pick<Customer, "purchases" | "keys">): ReactNode {
  return (
    <Card title="Purchases">
      <Table
        label="Purchases"
        rows={purchases}
        firstRows={10}
        rowKey={({ id }) => id}
        columns={[
          {
            header: "Purchase",
            cell: ({ type, tier, stripe_subscription_id }) => (
              <>
                {KINDS[type]}
                {type === "subscription" && `: ${tier}`}
                {stripe_subscription_id && <Aside>{stripe_subscription_id}</Aside>}
              </>
            ),
          },
          {
            header: "Key",
            cell: ({ api_key_id }) => (
              <Code>{keys.find(({ id }) => id === api_key_id)?.key_prefix.concat("…") ?? "–"}</Code>
            ),
          },
          { header: "State", cell: ({ status, refunded }) => <State is={refunded ? "refunded" : status} /> },
          { header: "Bought", cell: ({ created_at }) => formatDate(created_at) },
          {
            header: "Next",
            cell({ status, cancel_at, current_period_end }) {
              if (status === "canceled") return "–";
              return cancel_at
                ? `Ends ${formatDate(cancel_at)}`
                : current_period_end
                  ? `Renews ${formatDate(current_period_end)}`
                  : "–";
            },
          },
        ]}
      />
    </Card>
  );
}
