import { keepPreviousData } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { KeyPicker, WithKey } from "../api/current-key.tsx";
import { useApi } from "../api/queries.ts";
import { Card } from "../ui/card.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { Skeleton } from "../ui/skeleton.tsx";
import { Segmented } from "../ui/tabs.tsx";
import { Breakdowns, ByDay } from "./charts.tsx";
import { Downloads } from "./downloads.tsx";
import { Quota } from "./quota.tsx";

const REFRESH_MS = 5000;
const RANGES = (["7", "30", "90"] as const).map((value) => ({ value, label: `${value} days` }));

export function UsagePage(): ReactNode {
  return (
    <>
      <PageHeader
        title="Usage"
        lead="What a key has asked for, by UTC day. Looking here spends no requests and no reports."
        actions={<KeyPicker />}
      />
      <WithKey>{({ id }) => <Usage keyId={id} />}</WithKey>
    </>
  );
}

function Usage({ keyId }: { keyId: string }): ReactNode {
  const [days, setDays] = useState<(typeof RANGES)[number]["value"]>("30");
  const usage = useApi("GET /usage", { keyId, refetchInterval: REFRESH_MS });
  const overview = useApi("GET /reports/overview", {
    keyId,
    query: { days },
    refetchInterval: REFRESH_MS,
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <Card title="This month">
        <Loaded query={usage}>{(data) => <Quota usage={data} />}</Loaded>
      </Card>
      <Card
        title="Requests by day"
        actions={<Segmented label="Range" options={RANGES} value={days} onChange={setDays} />}
      >
        <Loaded query={overview} skeleton={<Skeleton className="h-80 rounded-lg" />}>
          {(data) => <ByDay overview={data} />}
        </Loaded>
      </Card>
      {overview.data && <Breakdowns overview={overview.data} />}
      <Downloads keyId={keyId} reports={overview.data?.reports} />
    </>
  );
}
