import { Pencil, RefreshCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { Badge } from "../ui/badge.tsx";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Switch } from "../ui/field.tsx";
import { FormDialog } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { AssetPicker } from "./asset-picker.tsx";
import { type PushProps, STATUS } from "./pushes.ts";

export function Assets({ keyId, pushes: { assets, assets_over_limit, max_assets } }: PushProps): ReactNode {
  const [isEditing, setEditing] = useState(false);
  return (
    <Card
      title="Assets"
      lead={`${assets.length} of the ${max_assets} that this plan allows.`}
      actions={
        <Button variant="secondary" size="small" icon={Pencil} onClick={() => setEditing(true)}>
          Choose assets
        </Button>
      }
    >
      <ul className="flex flex-wrap gap-1.5">
        {assets.map((asset) => (
          <li key={asset}>
            <Badge>{asset}</Badge>
          </li>
        ))}
      </ul>
      {assets_over_limit.length > 0 && (
        <Notice tone="warning">Past the plan's cap, so not pushed: {assets_over_limit.join(", ")}.</Notice>
      )}
      {isEditing && (
        <FormDialog
          wide
          title="Choose assets"
          submit="Save"
          action={(field) => api.withKeyId(keyId).call("PUT /webhook/assets", { body: { assets: field("assets") } })}
          success="Assets saved"
          refresh={[STATUS]}
          onClose={() => setEditing(false)}
        >
          <AssetPicker initial={[...assets, ...assets_over_limit]} max={max_assets} />
        </FormDialog>
      )}
    </Card>
  );
}

export function Signing({ keyId, onSecret }: { keyId: string; onSecret: (secret: string) => void }): ReactNode {
  const [isRotating, setRotating] = useState(false);
  return (
    <Card
      title="Signing secret"
      lead="Every delivery is signed with it."
      actions={
        <Button variant="secondary" size="small" icon={RefreshCw} onClick={() => setRotating(true)}>
          Rotate secret
        </Button>
      }
    >
      <p className="text-sm text-muted">It was shown when it was made. If it is lost or has leaked, rotate it.</p>
      {isRotating && (
        <FormDialog
          title="Rotate the signing secret?"
          lead="You get a new one now. The old one also signs for 24 hours, which gives you time to change your receiver."
          submit="Rotate"
          action={(field) =>
            api.withKeyId(keyId).call("POST /webhook/rotate-secret", { body: { overlap: !field("leaked") } })
          }
          onSuccess={({ secret }) => onSecret(secret)}
          onClose={() => setRotating(false)}
        >
          <Switch
            name="leaked"
            label="End the old secrets now"
            hint="For a leak. Your receiver will refuse deliveries until it has the new one."
          />
        </FormDialog>
      )}
    </Card>
  );
}
