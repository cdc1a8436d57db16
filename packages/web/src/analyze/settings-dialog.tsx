import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { INTERVALS, type Interval } from "../analysis/interval.tsx";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { CHANNELS } from "../channels/channel.ts";
import { Button } from "../ui/button.tsx";
import { Input, Options, Select, Switch } from "../ui/field.tsx";
import { type Fields, FormDialog } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { SETTINGS, type Settings } from "./analysis.tsx";

const NUMBER = { type: "number", step: "any", required: true };

export function SettingsDialog({ settings, onClose }: { settings: Settings; onClose: () => void }): ReactNode {
  const channels = useApi(CHANNELS);
  const [id, setId] = useState(settings.channel_id ?? "");
  const test = useAction(() => api.call("POST /api/v1/channels/{id}/test", { path: { id } }));
  const save = (field: Fields): Promise<Settings> =>
    api.call("PUT /api/v1/analyze/settings", {
      body: {
        ...{ default_pair: field("pair"), default_timeframe: field("timeframe") as Interval },
        ...{ risk_reward: Number(field("reward")), max_risk_pct: Number(field("risk")) },
        ...{ channel_id: id || null, auto_send: id !== "" && field("auto") === "on" },
      },
    });

  return (
    <FormDialog title="Analysis settings" submit="Save settings" action={save} refresh={[SETTINGS]} onClose={onClose}>
      <div className="grid grid-cols-2 gap-4">
        <Input name="pair" label="Default pair" defaultValue={settings.default_pair} required />
        <Select name="timeframe" label="Default timeframe" defaultValue={settings.default_timeframe}>
          <Options of={INTERVALS} />
        </Select>
        <Input
          name="reward"
          label="Reward for 1 risked"
          min={0.1}
          max={20}
          defaultValue={settings.risk_reward}
          {...NUMBER}
        />
        <Input
          name="risk"
          label="Risk on a trade, %"
          min={0.01}
          max={100}
          defaultValue={settings.max_risk_pct}
          {...NUMBER}
        />
      </div>
      <p className="text-xs text-muted">The reward and the risk change the explanation, and no level.</p>
      <Loaded query={channels}>
        {({ data }) => (
          <div className="flex items-end gap-2">
            <Select
              label="Send analyses to"
              className="min-w-0 flex-1"
              value={id}
              onChange={({ target }) => setId(target.value)}
            >
              <option value="">Nowhere</option>
              <Options of={data.map((channel) => [channel.id, channel.name])} />
            </Select>
            <Button variant="secondary" disabled={!id} busy={test.busy} onClick={() => test.run()}>
              Test
            </Button>
          </div>
        )}
      </Loaded>
      {test.result && (
        <Notice tone={test.result.status === "delivered" ? "good" : "danger"}>
          {test.result.status === "delivered"
            ? "The test was delivered."
            : `The test failed. ${test.result.error_message}`}
        </Notice>
      )}
      <p className="text-xs text-muted">
        Add a webhook, Discord or Telegram under{" "}
        <Link to="/channels" className="link">
          Channels
        </Link>
        .
      </p>
      <Switch name="auto" label="Send each new analysis" disabled={!id} defaultChecked={settings.auto_send} />
    </FormDialog>
  );
}
