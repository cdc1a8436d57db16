import { field } from "@tickwell/core/http";
import { Analysis } from "./analysis/schemas.ts";
import { Signal } from "./signals/views.ts";

const tags = ["Channels"];
const signal = { ...Signal.properties, simulated: field.flag("True unless it comes from live market data.") };

/** What the service sends to users' channels, for the reference. */
export const MARKET_EVENTS = {
  "signal.created": {
    ...{ name: "SignalCreatedEvent", summary: "A signal has been made", tags, data: signal },
    description: "It is not sent once its entry window has closed. Drop repeats by `webhook-id`.",
  },
  "signal.reminder": {
    ...{ name: "SignalReminderEvent", summary: "An exit reminder is due", tags, data: signal },
    description: "It comes at the time asked for, or sooner if the signal is decided.",
  },
  "analysis.created": {
    ...{ name: "AnalysisCreatedEvent", summary: "An analysis is sent", tags, data: Analysis.properties },
    description: "By hand, or by `auto_send`.",
  },
};
