import { AlarmClock, AlarmClockOff, ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { useAction } from "../ui/use-action.ts";
import { exchangeLink } from "./exchanges.ts";
import type { Signal } from "./parts.tsx";
import { usePreference } from "./preferences.tsx";

export const REMINDERS = "GET /api/v1/signals/reminders";
const refresh = [REMINDERS];

const clockTime = (time: string): string => new Date(time).toLocaleTimeString([], { timeStyle: "short" });

export function ExchangeButton({ symbol }: Signal): ReactNode {
  const [preferred] = usePreference("exchange");
  const assets = useApi("GET /assets", { staleTime: 600_000 }).data?.data;
  const link = exchangeLink(symbol, assets ?? [], preferred);
  return (
    link && (
      <ButtonLink href={link.href} target="_blank" rel="noreferrer" variant="secondary" size="small">
        <ExternalLink className="size-4" />
        {link.label}
      </ButtonLink>
    )
  );
}

export function ReminderButton({ id }: Signal): ReactNode {
  const [hold] = usePreference("reminder");
  const reminder = useApi(REMINDERS, { staleTime: 10_000 }).data?.data.find(({ signal_id }) => signal_id === id);
  const body = { after_minutes: Number(hold) || undefined };
  const set = useAction(() => api.call("PUT /api/v1/signals/{id}/reminder", { path: { id }, body }), {
    success: ({ remind_at }) => `You will be reminded at the target, at the stop, or at ${clockTime(remind_at)}`,
    refresh,
  });
  const cancel = useAction(() => api.call("DELETE /api/v1/signals/{id}/reminder", { path: { id } }), { refresh });
  const { run, busy } = reminder ? cancel : set;
  return (
    <Button
      variant="secondary"
      size="small"
      icon={reminder ? AlarmClockOff : AlarmClock}
      busy={busy}
      onClick={() => run()}
    >
      {reminder ? `Cancel ${clockTime(reminder.remind_at)} reminder` : "Remind me to exit"}
    </Button>
  );
}
