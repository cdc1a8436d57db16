import { Plus, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useApi } from "../api/queries.ts";
import { useWorker } from "../pwa/worker.ts";
import { PreferencesCard } from "../signals/preferences.tsx";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { SecretDialog } from "../ui/secret-dialog.tsx";
import { CHANNELS, type Channel } from "./channel.ts";
import { ChannelRow } from "./channel-row.tsx";
import { DeviceCard } from "./device-card.tsx";
import { NewChannel } from "./new-channel.tsx";

export function ChannelsPage(): ReactNode {
  const query = useApi(CHANNELS);
  useWorker();
  return (
    <>
      <PageHeader title="Channels and settings" lead="Where your signals, exit reminders and analyses are sent." />
      <Loaded query={query}>
        {(answer) => (
          <>
            <DeviceCard {...answer} />
            <ChannelsCard channels={answer.data} />
          </>
        )}
      </Loaded>
      <PreferencesCard />
    </>
  );
}

function ChannelsCard({ channels }: { channels: Channel[] }): ReactNode {
  const [isAdding, setAdding] = useState(false);
  const [secret, setSecret] = useState<string>();
  return (
    <Card
      title="Your channels"
      lead="One with both switches off gets only the analyses that you send it."
      actions={
        <Button variant="secondary" icon={Plus} onClick={() => setAdding(true)}>
          Add a channel
        </Button>
      }
    >
      {channels.length > 0 ? (
        <ul className="space-y-4">
          {channels.map((channel) => (
            <ChannelRow key={channel.id} channel={channel} />
          ))}
        </ul>
      ) : (
        <EmptyState icon={Send} title="You have no channel yet">
          Add a webhook, Discord, Telegram or Firebase, or turn on this device's notifications.
        </EmptyState>
      )}
      {isAdding && <NewChannel onClose={() => setAdding(false)} onSecret={setSecret} />}
      {secret && <SecretDialog secret={secret} onClose={() => setSecret(undefined)} />}
    </Card>
  );
}
