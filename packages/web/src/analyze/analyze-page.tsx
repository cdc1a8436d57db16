import { ScanSearch, Settings2 } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useApi } from "../api/queries.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { nameOf, SETTINGS } from "./analysis.tsx";
import { History } from "./history.tsx";
import { MarketCard, type Outcome, ScreenshotCard } from "./inputs.tsx";
import { Overlay } from "./overlay.tsx";
import { Result } from "./result.tsx";
import { SettingsDialog } from "./settings-dialog.tsx";

export function AnalyzePage(): ReactNode {
  const settings = useApi(SETTINGS);
  const [latest, setLatest] = useState<Outcome>();
  const [isEditing, setEditing] = useState(false);
  const anchor = useRef<HTMLDivElement>(null);
  // On a phone it appears below the fold.
  useEffect(() => void (latest && anchor.current?.scrollIntoView({ block: "start", behavior: "smooth" })), [latest]);

  return (
    <>
      <PageHeader
        title="Chart analysis"
        lead="A direction, an entry, a stop and two targets, from a market's candles or a picture of a chart, with every reason shown."
        actions={
          <Button variant="secondary" icon={Settings2} onClick={() => setEditing(true)}>
            Settings
          </Button>
        }
      />
      <div className="grid gap-6 lg:grid-cols-2">
        <Card title="A market" lead="Tickwell's own candles, or one exchange's.">
          <Loaded query={settings}>{(data) => <MarketCard settings={data} onResult={setLatest} />}</Loaded>
        </Card>
        <Card title="A screenshot" lead="A candlestick chart with its price axis. The picture is not kept.">
          <ScreenshotCard onResult={setLatest} />
        </Card>
      </div>
      <div ref={anchor} className="scroll-mt-20 space-y-6">
        {latest?.picture && <Overlay {...latest.picture} />}
        {latest ? (
          <Card title={nameOf(latest.analysis)}>
            {latest.analysis.delivery?.failure && (
              <Notice tone="warning">It was not sent to your channel. {latest.analysis.delivery.failure}</Notice>
            )}
            <Result key={latest.analysis.id} analysis={latest.analysis} onNoChannel={() => setEditing(true)} />
          </Card>
        ) : (
          <Card>
            <EmptyState icon={ScanSearch} title="The analysis appears here">
              Choose a market, or a screenshot.
            </EmptyState>
          </Card>
        )}
      </div>
      <History onNoChannel={() => setEditing(true)} />
      <p className="text-xs text-muted">
        Tickwell never trades. An analysis describes past prices, and is not financial advice.
      </p>
      {isEditing && settings.data && <SettingsDialog settings={settings.data} onClose={() => setEditing(false)} />}
    </>
  );
}
