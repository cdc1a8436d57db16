import type { Answer, Body } from "@tickwell/client";
import { type ReactNode, useState } from "react";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { formatNumber } from "../../format/numbers.ts";
import { SCOPES } from "../../keys/key-dialogs.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Input, Options, Select, Switch } from "../../ui/field.tsx";
import { type Fields, Form, FormDialog } from "../../ui/form.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { SecretDialog } from "../../ui/secret-dialog.tsx";
import { formatLimit } from "../parts.tsx";
import { readNumber } from "../typed-numbers.ts";

export const CUSTOMER = "GET /admin/customers/{id}";
export const CUSTOMER_ROUTES = [CUSTOMER, "GET /admin/customers"];
export type Key = Answer<typeof CUSTOMER>["keys"][number];

const LIMITS = { query_limit: "Requests a month", rate_limit_qps: "Requests a second", burst_limit: "Burst" };

export function NewKeyDialog({ email, onClose }: { email?: string; onClose: () => void }): ReactNode {
  const [secret, setSecret] = useState<string>();
  if (secret) return <SecretDialog kind="key" secret={secret} onClose={onClose} />;
  return (
    <Dialog title="Create a key" lead="Nobody is charged for it, whatever its tier." onClose={onClose}>
      <Form
        submit="Create key"
        action={(field) => api.call("POST /admin/keys", { body: { email: field("email"), ...termsOf(field) } })}
        refresh={CUSTOMER_ROUTES}
        onSuccess={({ api_key }) => setSecret(api_key)}
        onCancel={onClose}
      >
        <Input name="email" label="Email" type="email" required defaultValue={email} />
        <Terms />
      </Form>
    </Dialog>
  );
}

export function EditKeyDialog({ apiKey, onClose }: { apiKey: Key; onClose: () => void }): ReactNode {
  // Only what was edited is sent: a purchase may have moved the key since it was listed.
  function save(field: Fields): Promise<unknown> {
    const before: Record<string, unknown> = { ...apiKey, ...apiKey.own_limits };
    const terms = termsOf(field);
    const moves = terms.tier !== apiKey.tier;
    const edited = Object.entries(terms).filter(([name, value]) => value !== before[name] || (moves && name in LIMITS));
    if (edited.length === 0) return Promise.resolve();
    return api.call("PATCH /admin/keys/{id}", { path: { id: apiKey.id }, body: Object.fromEntries(edited) });
  }
  return (
    <FormDialog
      title={`Edit ${apiKey.key_prefix}…`}
      lead="It takes effect at once, and changes nothing at Stripe."
      submit="Save key"
      action={save}
      success="The key was saved."
      refresh={CUSTOMER_ROUTES}
      onClose={onClose}
    >
      <Terms apiKey={apiKey} />
    </FormDialog>
  );
}

function termsOf(field: Fields): Body<"PATCH /admin/keys/{id}"> {
  if (!field("tier")) throw new Error("The tiers have not loaded yet.");
  const limits = Object.entries(LIMITS).map(([name, label]) => [name, readNumber(label, field(name))]);
  return {
    ...Object.fromEntries(limits),
    name: field("name").trim() || null,
    tier: field("tier"),
    scope: field("scope"),
    response_format: field("response_format"),
    lrs_enabled: field("lrs_enabled") === "on",
  };
}

function Terms({ apiKey }: { apiKey?: Key }): ReactNode {
  const tiers = useApi("GET /admin/tiers");
  const [chosen, choose] = useState(apiKey?.tier ?? "free");
  return (
    <Loaded query={tiers}>
      {({ data }) => {
        const tier = data.find((one) => one.tier === chosen);
        const usual = tier && {
          query_limit: formatLimit(tier.query_limit),
          rate_limit_qps: formatLimit(tier.rate_limit_qps || null),
          burst_limit: tier.burst_limit ? formatNumber(tier.burst_limit) : "As the rate",
        };
        return (
          <>
            <div className="grid gap-4 sm:grid-cols-2">
              <Input name="name" label="Name" maxLength={200} defaultValue={apiKey?.name ?? ""} />
              <Select name="tier" label="Tier" value={chosen} onChange={(event) => choose(event.target.value)}>
                <Options of={data.map(({ tier, display_name }) => [tier, display_name])} />
              </Select>
              <Select name="scope" label="Scope" defaultValue={apiKey?.scope}>
                <Options of={SCOPES} />
              </Select>
              <Select name="response_format" label="Response format" defaultValue={apiKey?.response_format}>
                <option value="plain">Plain</option>
                <option value="tbc">In an envelope (tbc)</option>
              </Select>
            </div>
            <div className="grid gap-4 sm:grid-cols-3">
              {(Object.keys(LIMITS) as (keyof typeof LIMITS)[]).map((name) => (
                <Input
                  key={name}
                  name={name}
                  label={LIMITS[name]}
                  inputMode="numeric"
                  placeholder={usual?.[name]}
                  defaultValue={apiKey?.own_limits[name] ?? ""}
                />
              ))}
            </div>
            <p className="text-xs text-muted">An empty limit follows the tier. A rate of 0 is no limit.</p>
            <Switch name="lrs_enabled" label="Unlimited reports" defaultChecked={apiKey?.lrs_enabled} />
          </>
        );
      }}
    </Loaded>
  );
}
