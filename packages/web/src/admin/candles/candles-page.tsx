import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { api } from "../../api/client.ts";
import { formatCount } from "../../format/numbers.ts";
import { Card } from "../../ui/card.tsx";
import { Input } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { ImportCard } from "./import-card.tsx";
import { TickersCard } from "./tickers-card.tsx";

export function CandlesPage(): ReactNode {
  return (
    <>
      <PageHeader title="Candles" lead="The history behind the charts, the screener and the scores." />
      <ImportCard />
      <TickersCard />
      <SuppliesCard />
    </>
  );
}

function SuppliesCard(): ReactNode {
  const [file, setFile] = useState<File>();
  const [outcome, setOutcome] = useState<string>();
  const lead = (
    <>
      For market caps: a CSV file with symbol and circulating_supply, and optionally total_supply and max_supply. To
      fetch them daily instead, set fundamentals_url under{" "}
      <Link className="link" to="/admin/parameters">
        Parameters
      </Link>
      .
    </>
  );
  return (
    <Card title="Supplies" lead={lead}>
      <Form
        submit="Import supplies"
        action={() => api.call("POST /api/v1/fundamentals/import", { body: file as File })}
        onSuccess={({ imported, warnings }) =>
          setOutcome(`Stored the supply of ${formatCount(imported, "asset")}. ${warnings.join(" ")}`)
        }
      >
        <Input
          label="File of supplies"
          type="file"
          required
          accept=".csv,.tsv,.txt"
          onChange={({ target }) => {
            setFile(target.files?.[0]);
            setOutcome(undefined);
          }}
        />
        {outcome && <Notice tone="good">{outcome}</Notice>}
      </Form>
    </Card>
  );
}
