import type { Answer } from "@tickwell/client";
import { CalendarClock } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../../api/client.ts";
import { useApi, usePages } from "../../api/queries.ts";
import { formatNumber } from "../../format/numbers.ts";
import { formatDateTime, formatDuration } from "../../format/times.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Switch } from "../../ui/field.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { Ago } from "../../ui/time.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside, inWords, State } from "../parts.tsx";

const JOBS = "GET /api/v1/admin/jobs";
type Job = Answer<typeof JOBS>["data"][number];

export function JobsPage(): ReactNode {
  const jobs = useApi(JOBS, { refetchInterval: 3000 });
  const [opened, open] = useState<string>();
  const toggle = useAction(
    ({ job_name, enabled }: Job) =>
      api.call("PUT /api/v1/admin/jobs/{job_name}/toggle", { path: { job_name }, body: { enabled: !enabled } }),
    {
      confirm: ({ job_name, enabled }) =>
        enabled
          ? {
              title: `Switch off ${job_name}?`,
              text: "It skips its schedule and its retries until it is switched on again.",
              action: "Switch off",
            }
          : undefined,
      success: ({ job_name, enabled }) => `${job_name} is ${enabled ? "on" : "off"}.`,
      refresh: [JOBS],
    },
  );
  const trigger = useAction(
    (job_name: string) => api.call("POST /api/v1/admin/jobs/{job_name}/trigger", { path: { job_name } }),
    {
      confirm: (name) =>
        name.endsWith("_retention")
          ? {
              title: `Run ${name} now?`,
              text: "It deletes, for good, whatever is older than it is set to keep.",
              action: "Run now",
            }
          : undefined,
      success: ({ job_name }) => `A node will run ${job_name} now.`,
      refresh: [JOBS],
    },
  );
  return (
    <>
      <PageHeader title="Jobs" lead="Work that one node of the cluster does on a schedule." />
      <Card>
        <Loaded query={jobs}>
          {({ data }) => (
            <Table
              label="Jobs"
              rows={data}
              rowKey={({ job_name }) => job_name}
              empty={
                <EmptyState icon={CalendarClock} title="No jobs yet">
                  They appear once a node has started with JOBS=on.
                </EmptyState>
              }
              columns={[
                {
                  header: "Job",
                  cell: ({ job_name, cron }) => (
                    <>
                      {inWords(job_name)}
                      <Aside>{scheduleOf(cron)}</Aside>
                    </>
                  ),
                },
                { header: "Last run", cell: ({ last_run }) => <Ago time={last_run?.started_at} /> },
                {
                  header: "Result",
                  cell: ({ last_run, requested_at }) =>
                    requested_at ? (
                      <Badge dot tone="info">
                        Waiting for a node
                      </Badge>
                    ) : last_run ? (
                      <Result run={last_run} />
                    ) : (
                      "–"
                    ),
                },
                {
                  header: "On",
                  cell: (job) => (
                    <Switch
                      hideLabel
                      label={`${job.job_name} is on`}
                      checked={job.enabled}
                      onChange={() => toggle.run(job)}
                    />
                  ),
                },
              ]}
              actions={({ job_name }) => (
                <>
                  <Button variant="ghost" size="small" onClick={() => open(job_name)}>
                    History<span className="sr-only"> of {job_name}</span>
                  </Button>
                  <Button
                    variant="secondary"
                    size="small"
                    busy={trigger.input === job_name}
                    onClick={() => trigger.run(job_name)}
                  >
                    Run now<span className="sr-only">: {job_name}</span>
                  </Button>
                </>
              )}
            />
          )}
        </Loaded>
      </Card>
      {opened && <History job_name={opened} onClose={() => open(undefined)} />}
    </>
  );
}

/** The usual schedules in words, and any other as it is. */
function scheduleOf(cron: string): string {
  const [, minute, hour] = /^(\d+) (\d+|\*) \* \* \*$/.exec(cron) ?? [];
  if (minute && hour)
    return hour === "*"
      ? `Hourly, at ${minute} past`
      : `Daily at ${hour.padStart(2, "0")}:${minute.padStart(2, "0")} UTC`;
  return cron
    .replace(/^(?:\*|\d-59)\/(\d+) \* \* \* \*$/, "Every $1 minutes")
    .replace(/^\* \* \* \* \*$/, "Every minute");
}

function Result({ run: { status, error_message } }: { run: NonNullable<Job["last_run"]> }): ReactNode {
  return (
    <>
      <State is={status} />
      {error_message && <Aside>{error_message}</Aside>}
    </>
  );
}

function History({ job_name, onClose }: { job_name: string; onClose: () => void }): ReactNode {
  const [onlyErrors, setOnlyErrors] = useState(false);
  const runs = usePages("GET /api/v1/admin/jobs/{job_name}/history", {
    path: { job_name },
    query: { limit: "20", status: onlyErrors ? "error" : undefined },
  });
  return (
    <Dialog wide title={`Runs of ${job_name}`} onClose={onClose}>
      <Switch label="Only errors" checked={onlyErrors} onChange={() => setOnlyErrors(!onlyErrors)} />
      <Loaded query={runs}>
        {(rows) => (
          <Table
            label="Runs"
            rows={rows}
            rowKey={({ id }) => id}
            empty={
              <EmptyState icon={CalendarClock} title={onlyErrors ? "No errors" : "No runs yet"}>
                “Run now” starts one without waiting for the schedule.
              </EmptyState>
            }
            columns={[
              { header: "Started", cell: (run) => formatDateTime(run.started_at) },
              { header: "Result", cell: (run) => <Result run={run} /> },
              {
                header: "Rows",
                numeric: true,
                cell: ({ rows_affected }) => (rows_affected === null ? "–" : formatNumber(rows_affected)),
              },
              {
                header: "Took",
                numeric: true,
                cell({ started_at, completed_at }) {
                  const ms = Date.parse(completed_at) - Date.parse(started_at);
                  return ms < 1000 ? `${ms} ms` : formatDuration(ms / 1000);
                },
              },
            ]}
          />
        )}
      </Loaded>
      <LoadMore query={runs} />
    </Dialog>
  );
}
