import type { ReactNode } from "react";
import { api } from "../api/client.ts";
import { type AccountKey, KEYS } from "../api/current-key.tsx";
import { Input, Options, Select } from "../ui/field.tsx";
import { type Fields, FormDialog } from "../ui/form.tsx";
import type { Issued } from "./issued-key.tsx";
import { keyIn } from "./pasted-key.ts";

type Terms = Pick<AccountKey, "name" | "scope" | "response_format">;

export const SCOPES: Record<Terms["scope"], string> = { full: "Everything", prices: "Prices only" };
const FORMATS: Record<Terms["response_format"], string> = { plain: "Plain JSON", tbc: "Envelope (tbc)" };

export function CreateKeyDialog({
  onClose,
  onCreated,
}: {
  onClose: () => void;
  onCreated: (key: Issued) => void;
}): ReactNode {
  return (
    <FormDialog
      title="Create a key"
      lead="It starts on the free plan, and can move to another at any time."
      submit="Create key"
      action={(field) => api.call("POST /api/v1/account/keys", { body: termsIn(field) })}
      refresh={[KEYS]}
      onSuccess={onCreated}
      onClose={onClose}
    >
      <TermInputs name={null} scope="full" response_format="plain" />
    </FormDialog>
  );
}

export function EditKeyDialog({ of: key, onClose }: { of: AccountKey; onClose: () => void }): ReactNode {
  return (
    <FormDialog
      title="Edit key"
      lead="A change applies at once to every program that uses this key."
      submit="Save"
      success="The key is saved."
      action={(field) => api.call("PATCH /api/v1/account/keys/{id}", { path: { id: key.id }, body: termsIn(field) })}
      refresh={[KEYS]}
      onClose={onClose}
    >
      <TermInputs name={key.name} scope={key.scope} response_format={key.response_format} />
    </FormDialog>
  );
}

export function ClaimKeyDialog({ onClose }: { onClose: () => void }): ReactNode {
  async function claim(field: Fields): Promise<unknown> {
    const api_key = keyIn(field("key"));
    if (api_key === undefined) throw new Error("Paste the whole key. It starts with tw_.");
    return await api.call("POST /api/v1/account/keys/claim", { body: { api_key } });
  }
  return (
    <FormDialog
      title="Claim a key"
      lead="Add a free key that you got without an account. Keys that were bought under your email are here already."
      submit="Claim key"
      success="The key is in your account."
      action={claim}
      refresh={[KEYS]}
      onClose={onClose}
    >
      <Input code label="API key" name="key" placeholder="tw_…" required />
    </FormDialog>
  );
}

function TermInputs({ name, scope, response_format }: Terms): ReactNode {
  return (
    <>
      <Input
        label="Name"
        name="name"
        placeholder="Production"
        hint="Optional. It tells your keys apart."
        maxLength={200}
        autoComplete="off"
        defaultValue={name ?? ""}
      />
      <Select
        label="Scope"
        name="scope"
        hint="A key for prices only cannot reach reports, webhooks or billing. Use one in a browser or over UDP."
        defaultValue={scope}
      >
        <Options of={SCOPES} />
      </Select>
      <Select
        label="Response format"
        name="response_format"
        hint="The envelope puts status, status_code and endpoint around the data."
        defaultValue={response_format}
      >
        <Options of={FORMATS} />
      </Select>
    </>
  );
}

function termsIn(field: Fields): Terms {
  return {
    name: field("name").trim() || null,
    scope: field("scope") as Terms["scope"],
    response_format: field("response_format") as Terms["response_format"],
  };
}
