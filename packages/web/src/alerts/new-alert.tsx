import { type ReactNode, useId, useState } from "react";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { formatPrice } from "../format/numbers.ts";
import { Input, Select } from "../ui/field.tsx";
import { FormDialog } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { ALERTS, REFRESH_MS } from "./alert.tsx";

interface Props {
  keyId: string;
  /** The last one used, which is usually wanted again. */
  url: string | undefined;
  onSecret: (secret: string) => void;
  onClose: () => void;
}

export function NewAlert({ keyId, url, onSecret, onClose }: Props): ReactNode {
  const listId = useId();
  const [line, setLine] = useState({ ticker: "", condition: "gt", target_price: "" });
  const bind = (name: keyof typeof line) => ({
    value: line[name],
    onChange: ({ target }: { target: { value: string } }) => setLine({ ...line, [name]: target.value }),
  });
  const assets = useApi("GET /api/v1/market", { refetchInterval: REFRESH_MS }).data?.data ?? [];
  const typed = line.ticker.trim().toUpperCase();
  const now = assets.find(({ asset }) => asset === typed) ?? assets.find(({ name }) => name.toUpperCase() === typed);
  const price = now && !now.stale && !now.disputed ? now.price : null;
  const target = Number(line.target_price.replace("$", ""));
  const holds = price !== null && target > 0 && (line.condition === "gt" ? price > target : price < target);

  return (
    <FormDialog
      title="New alert"
      lead="It sends one signed webhook when the price crosses your line."
      submit="Create alert"
      action={(field) =>
        api.withKeyId(keyId).call("POST /api/v1/alerts", { body: { ...line, webhook_url: field("url") } })
      }
      refresh={[ALERTS]}
      onSuccess={({ secret }) => onSecret(secret)}
      onClose={onClose}
    >
      <Input
        label="Asset"
        code
        required
        list={listId}
        placeholder="BTC"
        hint={price === null ? "A ticker or a name." : `${now?.name} is at ${formatPrice(price)}.`}
        {...bind("ticker")}
      />
      <datalist id={listId}>
        {assets.map(({ asset, name }) => (
          <option key={asset} value={asset} label={name} />
        ))}
      </datalist>
      <div className="grid grid-cols-2 gap-4">
        <Select label="Condition" {...bind("condition")}>
          <option value="gt">Is above</option>
          <option value="lt">Is below</option>
        </Select>
        <Input label="Price in USD" code required inputMode="decimal" placeholder="70000" {...bind("target_price")} />
      </div>
      <Input
        label="Webhook URL"
        name="url"
        code
        required
        inputMode="url"
        placeholder="https://example.com/hooks/alerts"
        defaultValue={url}
      />
      {holds && <Notice tone="info">That is true already, so the alert will fire at once.</Notice>}
    </FormDialog>
  );
}
