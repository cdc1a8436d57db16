import type { ReactNode } from "react";
import { api } from "../../api/client.ts";
import { Switch } from "../../ui/field.tsx";
import { useAction } from "../../ui/use-action.ts";
import { FEEDS, type Feed } from "./queries.ts";

export function FeedSwitch({
  feed: { exchange_name, display_name, enabled },
  hideLabel,
}: {
  feed: Feed;
  hideLabel?: boolean;
}): ReactNode {
  const question = {
    title: `Switch off ${display_name}?`,
    text: "Every node stops reading its trades at once. An asset that only it lists will have no price.",
    action: "Switch off",
  };
  const toggle = useAction(
    (enabled: boolean) => api.call("POST /admin/exchange-feeds/toggle", { body: { exchange_name, enabled } }),
    {
      confirm: (enabled) => (enabled ? undefined : question),
      success: ({ enabled }) => `${display_name} is ${enabled ? "on" : "off"}.`,
      refresh: [FEEDS],
    },
  );
  return (
    <Switch
      label={hideLabel ? `${display_name} is on` : "On"}
      hideLabel={hideLabel}
      checked={toggle.input ?? enabled}
      onChange={() => toggle.run(!enabled)}
    />
  );
}
