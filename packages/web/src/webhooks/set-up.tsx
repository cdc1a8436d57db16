import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { formatEvery } from "../format/numbers.ts";
import { Card } from "../ui/card.tsx";
import { Input } from "../ui/field.tsx";
import { type Fields, Form, FormDialog } from "../ui/form.tsx";
import { Segmented } from "../ui/tabs.tsx";
import { AssetPicker } from "./asset-picker.tsx";
import { EVERYTHING, type Pushes, type PushProps } from "./pushes.ts";

const METHODS = [
  { value: "https", label: "HTTPS" },
  { value: "udp", label: "UDP" },
  { value: "both", label: "Both" },
] as const;

export function SetUp({ keyId, pushes, onSecret }: PushProps & { onSecret: (secret: string) => void }): ReactNode {
  const { assets, max_assets, interval_seconds } = pushes;
  return (
    <Card
      title="Set up pushes"
      lead={`This plan pushes up to ${max_assets} assets ${formatEvery(interval_seconds ?? 0)}. Start your receiver first: it is sent a token, which you paste here.`}
    >
      <Form
        submit="Save and send token"
        action={(field) => configure(keyId, field, field("assets"))}
        onSuccess={({ secret }) => onSecret(secret)}
        refresh={EVERYTHING}
      >
        <EndpointFields pushes={pushes} />
        <AssetPicker initial={assets.length > 0 ? assets : ["BTC", "ETH"].slice(0, max_assets)} max={max_assets} />
      </Form>
    </Card>
  );
}

export function EditEndpoints({ keyId, pushes, onClose }: PushProps & { onClose: () => void }): ReactNode {
  return (
    <FormDialog
      title="Edit endpoints"
      lead="A changed endpoint gets no pushes until you have verified it. The secret stays the same."
      submit="Save"
      action={(field) => configure(keyId, field)}
      success="Endpoints saved"
      refresh={EVERYTHING}
      onClose={onClose}
    >
      <EndpointFields pushes={pushes} />
    </FormDialog>
  );
}

/** Without `assets`, those that were chosen stay. */
function configure(keyId: string, field: Fields, assets?: string): Promise<{ secret: string }> {
  const body = {
    delivery_method: field("method"),
    https_url: field("url") || null,
    udp_host: field("host") || null,
    udp_port: field("port") || null,
    assets,
  };
  return api.withKeyId(keyId).call("POST /webhook/configure", { body });
}

function EndpointFields({ pushes }: { pushes: Pushes }): ReactNode {
  const [method, setMethod] = useState(pushes.delivery_method ?? "https");
  return (
    <>
      <Segmented label="Delivery method" options={METHODS} value={method} onChange={setMethod} />
      <input type="hidden" name="method" value={method} />
      {method !== "udp" && (
        <Input
          label="Endpoint URL"
          name="url"
          code
          required
          inputMode="url"
          placeholder="https://example.com/hooks/prices"
          defaultValue={pushes.https_url ?? ""}
          hint="It must answer each POST with a 2xx status."
        />
      )}
      {method !== "https" && (
        <div className="grid grid-cols-[1fr_7rem] gap-4">
          <Input
            label="UDP host"
            name="host"
            code
            required
            placeholder="feed.example.com"
            defaultValue={pushes.udp_host ?? ""}
          />
          <Input
            label="UDP port"
            name="port"
            code
            required
            inputMode="numeric"
            placeholder="9001"
            defaultValue={pushes.udp_port ?? ""}
          />
        </div>
      )}
    </>
  );
}
