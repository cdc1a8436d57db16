import { useQuery } from "@tanstack/react-query";
import type { Answer } from "@tickwell/client";
import { Bell, BellOff, Download } from "lucide-react";
import type { ReactNode } from "react";
import { isInstalled, useInstall } from "../pwa/install.ts";
import { canPush, currentSubscription } from "../pwa/worker.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { CHANNELS } from "./channel.ts";
import { addDevice, channelAt, removeDevice } from "./device.ts";

const ENDPOINT = "push endpoint";
const refresh = [CHANNELS, ENDPOINT];

export function DeviceCard({ data, web_push_key }: Answer<typeof CHANNELS>): ReactNode {
  const endpoint = useQuery({
    queryKey: [ENDPOINT],
    queryFn: async () => (await currentSubscription())?.endpoint ?? null,
  });
  const isOn = channelAt(endpoint.data, data)?.disabled_reason === null;
  const turnOn = useAction(addDevice, { success: "This device will be notified", refresh, inline: true });
  const turnOff = useAction(removeDevice, { success: "This device will not be notified", refresh });
  const install = useInstall();
  return (
    <Card
      title="This device"
      lead="Signals and exit reminders arrive even while the app is closed. Logging out turns them off."
      actions={
        <>
          {install && (
            <Button variant="secondary" icon={Download} onClick={install}>
              Install the app
            </Button>
          )}
          {isOn && (
            <Button variant="secondary" icon={BellOff} busy={turnOff.busy} onClick={() => turnOff.run()}>
              Turn off notifications
            </Button>
          )}
          {!isOn && canPush && web_push_key && (
            <Button icon={Bell} busy={turnOn.busy} onClick={() => turnOn.run(web_push_key)}>
              Turn on notifications
            </Button>
          )}
        </>
      }
    >
      {turnOn.error && <Notice tone="danger">{turnOn.error.message}</Notice>}
      {!canPush && (
        <Notice>
          {isSecureContext ? "This browser has no notifications." : "Notifications need an https:// address."}
          {!isInstalled() && " On an iPhone, choose Share and then Add to Home Screen, and open Tickwell from there."}
        </Notice>
      )}
    </Card>
  );
}
