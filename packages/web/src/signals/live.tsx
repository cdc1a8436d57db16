import { Zap } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { REFRESH_MS } from "../analysis/interval.tsx";
import { api } from "../api/client.ts";
import { useApi, usePages } from "../api/queries.ts";
import { useUser } from "../api/session.ts";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded, LoadMore } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { Stat, Stats } from "../ui/stat.tsx";
import { Segmented } from "../ui/tabs.tsx";
import { Ago } from "../ui/time.tsx";
import { useAction } from "../ui/use-action.ts";
import { REMINDERS } from "./card-actions.tsx";
import { rejectionLabel, type Signal } from "./parts.tsx";
import { useConfidenceFilter } from "./preferences.tsx";
import { SignalCard } from "./signal-card.tsx";

/** A login that names no key has no stream, so the page asks. */
const LIVE_MS = 3000;

export const PROFILES = [
  { value: "mid", label: "Mid" },
  { value: "advanced", label: "Advanced" },
] as const;

export function Live(): ReactNode {
  const refetchInterval = LIVE_MS;
  const isWanted = useConfidenceFilter();
  // For all the cards, each of which would otherwise have a timer of its own.
  useApi(REMINDERS, { refetchInterval: REFRESH_MS });
  const active = useApi("GET /api/v1/signals", { refetchInterval });
  const held = usePages("GET /api/v1/signals/by-status/{status}", { path: { status: "EXPIRED" }, refetchInterval });
  const followed = held.data ?? [];
  const hidden = [...(active.data?.data ?? []), ...followed].filter((signal) => !isWanted(signal)).length;
  return (
    <>
      <Loaded query={active}>
        {({ data, engine }) => (
          <>
            <Stats>
              <Stat label="Signals today" value={engine.signals_today} />
              <Stat label="Last scan" value={<Ago time={engine.last_scan} never="Not yet" />} />
              <Stat label="Profile" value={<ProfileSwitch profile={engine.algorithm_profile} />} />
            </Stats>
            {engine.guard && engine.guard !== "clear" && (
              <Notice tone="warning">Signals are paused: {rejectionLabel(engine.guard)}.</Notice>
            )}
            {data.some(isWanted) ? (
              <Cards signals={data.filter(isWanted)} />
            ) : (
              <Card>
                <EmptyState icon={Zap} title="No signal can be entered now">
                  Each five-minute candle is judged as it closes. Rejections says why each asset was passed over.
                </EmptyState>
              </Card>
            )}
          </>
        )}
      </Loaded>
      {followed.some(isWanted) && (
        <>
          <h2 className="font-semibold">Too late to enter, and still being followed</h2>
          <Cards signals={followed.filter(isWanted)} />
        </>
      )}
      <LoadMore query={held} />
      {hidden > 0 && (
        <p className="text-sm text-muted">
          Your{" "}
          <Link to="/channels" className="link">
            confidence filter
          </Link>{" "}
          hides {hidden} more.
        </p>
      )}
    </>
  );
}

function Cards({ signals }: { signals: Signal[] }): ReactNode {
  return (
    <div className="grid items-start gap-4 sm:grid-cols-2 xl:grid-cols-3">
      {signals.map((signal) => (
        <SignalCard key={signal.id} signal={signal} />
      ))}
    </div>
  );
}

function ProfileSwitch({ profile }: { profile: Signal["profile"] }): ReactNode {
  const { run } = useAction(
    (algorithm_profile: Signal["profile"]) => api.call("PUT /api/v1/control/engine", { body: { algorithm_profile } }),
    { success: "The profile holds for everyone from the next scan.", refresh: ["GET /api/v1/signals"] },
  );
  if (useUser()?.role !== "admin") return PROFILES.find(({ value }) => value === profile)?.label;
  return <Segmented label="Profile" options={PROFILES} value={profile} onChange={run} />;
}
