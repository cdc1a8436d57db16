import type { Answer } from "@tickwell/client";
import { type ReactNode, useState } from "react";
import { api } from "../../api/client.ts";
import { formatCount, formatNumber } from "../../format/numbers.ts";
import { formatDate } from "../../format/times.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Input, Switch } from "../../ui/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside } from "../parts.tsx";
import { requireNumber } from "../typed-numbers.ts";

const CLEAN = "POST /api/v1/admin/data/cleanup";
type Count = Answer<typeof CLEAN> & { older_than_days: number };
type Kind = Count["data"][number]["kind"];

const KINDS: Record<Kind, [name: string, note: string]> = {
  webhook_deliveries: ["Push deliveries", "Customers see these in their delivery logs."],
  job_runs: ["Job runs", "Each job's last run stays."],
  sent_mail: ["Sent mail", "The address and content go. That it was sent stays, so it is not sent again."],
  snapshots: ["Daily snapshots", "The system's figures for each day."],
};

export function CleanUp(): ReactNode {
  const [days, setDays] = useState("30");
  const [count, setCount] = useState<Count & { typed: string }>();
  const trial = useAction(
    async (typed: string) => {
      const older_than_days = requireNumber("The number of days", typed);
      return { typed, older_than_days, ...(await api.call(CLEAN, { body: { older_than_days, dry_run: true } })) };
    },
    { inline: true, onSuccess: setCount },
  );
  return (
    <Card
      title="Data clean-up"
      lead="Clears old operational history. Usage, payments, the report log and the audit log are never touched."
    >
      <form
        className="flex flex-wrap items-end gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          trial.run(days);
        }}
      >
        <Input
          label="Older than, in days"
          inputMode="numeric"
          className="w-36"
          value={days}
          onChange={(event) => setDays(event.target.value)}
        />
        <Button type="submit" variant="secondary" busy={trial.busy}>
          See what would go
        </Button>
      </form>
      {trial.error && <Notice tone="danger">{trial.error.message}</Notice>}
      {count?.typed === days && <Preview count={count} onCleared={() => trial.run(days)} />}
    </Card>
  );
}

function Preview({
  count: { older_than_days, before, data, total, complete },
  onCleared,
}: {
  count: Count;
  onCleared: () => void;
}): ReactNode {
  const [spared, setSpared] = useState<Kind[]>([]);
  const chosen = data.filter(({ kind, rows }) => rows > 0 && !spared.includes(kind));
  const amount = formatCount(
    chosen.reduce((sum, { rows }) => sum + rows, 0),
    "row",
  );
  const clear = useAction(() => api.call(CLEAN, { body: { older_than_days, kinds: chosen.map(({ kind }) => kind) } }), {
    confirm: {
      title: `Clear ${amount}?`,
      text: `They are from before ${formatDate(before)}, and cannot be brought back.`,
      action: "Clear them",
    },
    success: ({ total, complete }) => `Cleared ${formatCount(total, "row")}.${complete ? "" : " More are left."}`,
    onSuccess: onCleared,
  });
  if (total === 0) return <Notice tone="good">There is nothing to clear from before {formatDate(before)}.</Notice>;
  return (
    <>
      <Table
        label="What would go"
        stack={false}
        rows={data}
        rowKey={({ kind }) => kind}
        columns={[
          {
            header: `From before ${formatDate(before)}`,
            cell: ({ kind }) => (
              <>
                {KINDS[kind][0]}
                <Aside>{KINDS[kind][1]}</Aside>
              </>
            ),
          },
          { header: "Rows", numeric: true, cell: ({ rows }) => formatNumber(rows) },
        ]}
        actions={({ kind }) => (
          <Switch
            hideLabel
            label={`Clear ${KINDS[kind][0].toLowerCase()}`}
            checked={!spared.includes(kind)}
            onChange={({ target }) =>
              setSpared(target.checked ? spared.filter((one) => one !== kind) : [...spared, kind])
            }
          />
        )}
      />
      {!complete && <Notice>This is as many as one clean-up clears. More will be left.</Notice>}
      <Button variant="danger" disabled={chosen.length === 0} busy={clear.busy} onClick={() => clear.run()}>
        Clear {amount}
      </Button>
    </>
  );
}
