import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { ConfidenceSelect } from "../signals/preferences.tsx";
import { Input, Options, Select, Switch, Textarea } from "../ui/field.tsx";
import { type Fields, FormDialog } from "../ui/form.tsx";
import { CHANNELS, type Channel, KIND_LABELS } from "./channel.ts";

type Kind = Exclude<Channel["kind"], "web_push">;

const DESTINATIONS: Record<Kind, ReactNode> = {
  webhook: (
    <Input
      code
      required
      name="url"
      label="URL"
      placeholder="https://"
      hint="Such as an n8n Webhook node's. Each event is signed."
    />
  ),
  discord: (
    <Input
      code
      required
      name="url"
      label="Webhook URL"
      hint="In the channel's settings: Integrations, Webhooks, Copy Webhook URL."
    />
  ),
  telegram: (
    <>
      <Input code required name="bot_token" label="Bot token" hint="Make a bot with BotFather, and write to it once." />
      <Input code required name="chat_id" label="Chat" hint="Its number, or a public channel's @name." />
    </>
  ),
  fcm: (
    <>
      <Input code name="token" label="Device token" />
      <Input code name="topic" label="Or a topic" placeholder="signals" />
      <Textarea
        code
        name="service_account"
        label="Service account"
        hint="Paste its JSON key file. A device with the operator's own app needs none."
      />
    </>
  ),
};
const TEXTS = ["name", "url", "bot_token", "chat_id", "token", "topic", "service_account", "min_confidence"];

export function NewChannel({
  onClose,
  onSecret,
}: {
  onClose: () => void;
  onSecret: (secret: string) => void;
}): ReactNode {
  const [kind, setKind] = useState<Kind>("webhook");
  function add(field: Fields) {
    const texts = Object.fromEntries(TEXTS.map((name) => [name, field(name) || undefined]));
    const body = { ...texts, kind, signals: field("signals") === "on", reminders: field("reminders") === "on" };
    return api.call("POST /api/v1/channels", { body });
  }
  return (
    <FormDialog
      {...{ title: "Add a channel", submit: "Add channel", action: add, refresh: [CHANNELS], onClose }}
      lead="Its address and tokens are stored encrypted, and are not shown again."
      onSuccess={({ secret }) => secret && onSecret(secret)}
    >
      <Select label="Kind" value={kind} onChange={(event) => setKind(event.target.value as Kind)}>
        <Options of={Object.keys(DESTINATIONS).map((each) => [each, KIND_LABELS[each as Kind]])} />
      </Select>
      <div key={kind} className="space-y-4">
        {DESTINATIONS[kind]}
      </div>
      <div className="grid gap-4 sm:grid-cols-2">
        <Input name="name" label="Name" maxLength={60} placeholder={KIND_LABELS[kind]} />
        <ConfidenceSelect name="min_confidence" label="Confidence" />
      </div>
      <div className="flex flex-wrap gap-x-6 gap-y-3">
        <Switch name="signals" label="Signals" defaultChecked />
        <Switch name="reminders" label="Exit reminders" defaultChecked />
      </div>
    </FormDialog>
  );
}
