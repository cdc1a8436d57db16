import { type ReactNode, useState } from "react";
import { patientApi } from "../api/client.ts";
import { PROFILES } from "../signals/live.tsx";
import { NeverTrades } from "../signals/parts.tsx";
import { Card } from "../ui/card.tsx";
import { Input, Options, Select } from "../ui/field.tsx";
import { type Fields, Form } from "../ui/form.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import type { Report } from "./equity-chart.tsx";
import { Result } from "./result.tsx";

const COST = { type: "number", min: 0, max: 5, step: "any", required: true };

function run(field: Fields): Promise<Report> {
  return patientApi.call("POST /api/v1/backtest", {
    body: {
      ...{ symbols: [field("symbols")], from: field("from"), to: field("to") },
      profile: field("profile") as Report["profile"],
      ...{ fee_pct: Number(field("fee")), slippage_pct: Number(field("slippage")) },
    },
  });
}

export function BacktestPage(): ReactNode {
  const [report, setReport] = useState<Report>();
  return (
    <>
      <PageHeader
        title="Backtest"
        lead="The live signal engine, run over the stored five-minute candles, beside random entries and simply holding."
      />
      <Card>
        <Form action={run} submit="Run the backtest" onSuccess={setReport}>
          <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
            <Input name="symbols" label="Assets" placeholder="ETH, SOL" hint="Blank for all. BTC is always included." />
            <Input name="from" type="date" label="From" hint="Blank for 30 days." />
            <Input name="to" type="date" label="To" hint="Blank for BTC's newest candle." />
            <Select name="profile" label="Profile">
              <Options of={PROFILES.map(({ value, label }) => [value, label])} />
            </Select>
            <Input name="fee" label="Fee each way, %" defaultValue={0.1} {...COST} />
            <Input name="slippage" label="Slippage each way, %" defaultValue={0.05} {...COST} />
          </div>
        </Form>
      </Card>
      {report && <Result report={report} />}
      <NeverTrades />
    </>
  );
}
