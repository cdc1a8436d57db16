import type { ReactNode } from "react";
import { api } from "../api/client.ts";
import { formatCount, formatNumber } from "../format/numbers.ts";
import { Badge } from "../ui/badge.tsx";
import { ButtonLink } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Input, Options, Select } from "../ui/field.tsx";
import { type Fields, Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { save } from "../ui/save-file.ts";
import type { Overview } from "./charts.tsx";
import { FORMATS, fetchReport, type Order, REPORTS } from "./report-file.ts";

export function Downloads({ keyId, reports }: { keyId: string; reports: Overview["reports"] | undefined }): ReactNode {
  const isSpent = reports?.remaining === 0;

  function download(field: Fields): Promise<File> {
    const filters = { start_date: field("from"), end_date: field("to"), asset: field("asset") };
    return fetchReport(api.withKeyId(keyId), { report: field("report"), format: field("format"), filters } as Order);
  }

  return (
    <Card
      title="Download a report"
      lead={`Days are in UTC, and both ends are included. Leave one blank for no limit.${reports?.limit ? " Each download spends one report." : ""}`}
      actions={
        reports && (
          <Badge tone={isSpent ? "warning" : "neutral"}>
            {reports.remaining === null
              ? "Unlimited reports"
              : `${formatNumber(reports.remaining)} of ${formatCount(reports.limit, "report")} left this month`}
          </Badge>
        )
      }
    >
      {isSpent ? (
        <Notice
          tone="warning"
          action={
            <ButtonLink to="/plan" variant="secondary" size="small">
              Get unlimited reports
            </ButtonLink>
          }
        >
          This month's reports are used. The charts above still work, and downloads are back next month.
        </Notice>
      ) : (
        <Form
          action={download}
          submit="Download"
          onSuccess={save}
          success={({ name }) => `Downloaded ${name}`}
          refresh={["GET /reports/overview"]}
        >
          <div className="grid grid-cols-2 gap-4 md:grid-cols-3 xl:grid-cols-[1.4fr_1fr_1fr_1fr_1fr]">
            <Select label="Report" name="report" className="max-md:col-span-2">
              <Options of={REPORTS} />
            </Select>
            <Input label="From" name="from" type="date" defaultValue={`${new Date().toISOString().slice(0, 7)}-01`} />
            <Input label="To" name="to" type="date" />
            <Input label="Asset" name="asset" placeholder="All" autoComplete="off" spellCheck={false} />
            <Select label="Format" name="format">
              <Options of={FORMATS} />
            </Select>
          </div>
        </Form>
      )}
    </Card>
  );
}
