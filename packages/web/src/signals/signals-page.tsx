import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { useWorker } from "../pwa/worker.ts";
import { ButtonLink } from "../ui/button.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { Archive, Rejections, Statistics } from "./history.tsx";
import { Live } from "./live.tsx";
import { NeverTrades } from "./parts.tsx";

const TABS = [
  { value: "live", label: "Live", Content: Live },
  { value: "archive", label: "Archive", Content: Archive },
  { value: "statistics", label: "Statistics", Content: Statistics },
  { value: "rejections", label: "Rejections", Content: Rejections },
] as const;

export function SignalsPage(): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  const { value, Content } = TABS.find((tab) => tab.value === parameters.get("tab")) ?? TABS[0];
  useWorker();
  return (
    <>
      <PageHeader
        title="Signals"
        lead="Assets that are rising fast, with every factor, rejection and result. Read the record before you trust one."
        actions={
          <>
            <ButtonLink to="/channels" variant="secondary">
              Settings
            </ButtonLink>
            <ButtonLink to="/backtest" variant="secondary">
              Run a backtest
            </ButtonLink>
          </>
        }
      />
      <Tabs label="Signals" options={TABS} value={value} onChange={(tab) => setParameters({ tab }, { replace: true })}>
        <Content />
      </Tabs>
      <NeverTrades />
    </>
  );
}
