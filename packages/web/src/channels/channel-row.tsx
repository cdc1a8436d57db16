import type { Body } from "@tickwell/client";
import { ScrollText, Send, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { ConfidenceSelect } from "../signals/preferences.tsx";
import { Badge } from "../ui/badge.tsx";
import { Button } from "../ui/button.tsx";
import { Switch } from "../ui/field.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { CHANNELS, type Channel, KIND_LABELS } from "./channel.ts";
import { LogDialog } from "./log-dialog.tsx";

const UPDATE = "PUT /api/v1/channels/{id}";
const refresh = [CHANNELS];

export function ChannelRow({ channel }: { channel: Channel }): ReactNode {
  const { id, name, kind, target, disabled_reason } = channel;
  const path = { id };
  const [isLogOpen, setLogOpen] = useState(false);
  const update = useAction((body: Body<typeof UPDATE>) => api.call(UPDATE, { path, body }), { refresh });
  const test = useAction(() => api.call("POST /api/v1/channels/{id}/test", { path }), { refresh });
  const remove = useAction(() => api.call("DELETE /api/v1/channels/{id}", { path }), {
    confirm: {
      title: `Remove ${name}?`,
      text: "Nothing more is sent to it, and its log goes too.",
      action: "Remove channel",
    },
    refresh,
  });
  const { signals, reminders, min_confidence } = { ...channel, ...update.input };
  return (
    <li aria-label={name} className="space-y-3 border-t pt-4">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0 flex-1 basis-56">
          <h3 className="flex flex-wrap items-center gap-2 font-medium wrap-anywhere">
            {name}
            {name !== KIND_LABELS[kind] && <Badge>{KIND_LABELS[kind]}</Badge>}
          </h3>
          <p className="text-sm wrap-anywhere text-muted">{target}</p>
        </div>
        <div className="flex gap-1">
          <Button variant="secondary" size="small" icon={Send} busy={test.busy} onClick={() => test.run()}>
            Send a test
          </Button>
          <Button variant="ghost" size="small" icon={ScrollText} onClick={() => setLogOpen(true)}>
            Log
          </Button>
          <Button variant="ghost" size="small" icon={Trash2} busy={remove.busy} onClick={() => remove.run()}>
            Remove
          </Button>
        </div>
      </div>
      <div className="flex flex-wrap items-center gap-x-6 gap-y-3">
        <Switch label="Signals" checked={signals} onChange={({ target }) => update.run({ signals: target.checked })} />
        <Switch
          label="Exit reminders"
          checked={reminders}
          onChange={({ target }) => update.run({ reminders: target.checked })}
        />
        <ConfidenceSelect
          {...{ label: "Confidence", hideLabel: true, className: "w-48", disabled: !signals, value: min_confidence }}
          onChange={({ target }) => update.run({ min_confidence: target.value as Channel["min_confidence"] })}
        />
      </div>
      {disabled_reason ? (
        <Notice tone="warning">It gets nothing until a test passes. {disabled_reason}</Notice>
      ) : (
        test.result && (
          <Notice tone={test.result.error_message ? "danger" : "good"}>
            {test.result.error_message ?? `The test was delivered in ${test.result.latency_ms} ms.`}
          </Notice>
        )
      )}
      {isLogOpen && <LogDialog channel={channel} onClose={() => setLogOpen(false)} />}
    </li>
  );
}
