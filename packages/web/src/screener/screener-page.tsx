import { type ReactNode, useState } from "react";
import { IntervalPicker, useInterval } from "../analysis/interval.tsx";
import { NotAdvice } from "../analysis/values.tsx";
import { queries, useApi } from "../api/queries.ts";
import { formatCount } from "../format/numbers.ts";
import { Card } from "../ui/card.tsx";
import { Switch } from "../ui/field.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { GroupEditor } from "./builder.tsx";
import { conditionsOf, draftOf, type Filter, type GroupDraft, newGroup } from "./draft.ts";
import { Results } from "./results.tsx";
import { Screens } from "./screens.tsx";

/** Kept among the answers, so that it outlives a look at an asset, but not the login. */
const KEPT = ["screen in progress"];

type Draft = Pick<Filter, "sort" | "fields" | "fresh_only"> & { group: GroupDraft };

function firstDraft(): Draft {
  const group = newGroup("all", []);
  return (
    queries.getQueryData(KEPT) ?? {
      group,
      sort: "-volume_usd",
      fields: ["change_pct", "rsi_14", "sharpe"],
      fresh_only: false,
    }
  );
}

export function ScreenerPage(): ReactNode {
  const fields = useApi("GET /api/v1/screening/fields", { staleTime: Number.POSITIVE_INFINITY });
  const [interval, setInterval] = useInterval();
  const [draft, setDraft] = useState(firstDraft);
  const { group, ...view } = draft;
  const { conditions, unfinished } = conditionsOf(group);
  const filter: Filter = { ...view, interval, match: group.match, conditions };

  function change(part: Partial<Draft>): void {
    setDraft({ ...draft, ...part });
    queries.setQueryData(KEPT, { ...draft, ...part });
  }

  function open(opened: Filter, isPreset: boolean): void {
    change({ group: draftOf(opened), sort: opened.sort, fields: opened.fields, fresh_only: opened.fresh_only });
    if (!isPreset) setInterval(opened.interval);
  }

  return (
    <>
      <PageHeader
        title="Screener"
        lead="Filter every asset by its indicators, which are computed as TradingView does."
        actions={<IntervalPicker />}
      />
      <Loaded query={fields}>
        {({ data }) => (
          <>
            <Card title="Filter" actions={<Screens filter={filter} onOpen={open} />}>
              <GroupEditor draft={group} fields={data} onChange={(next) => change({ group: next })} />
              <div className="flex flex-wrap items-center justify-between gap-3 border-t pt-4">
                <Switch
                  label="Leave out stale assets"
                  checked={draft.fresh_only}
                  onChange={({ target }) => change({ fresh_only: target.checked })}
                />
                {unfinished > 0 && (
                  <p className="text-sm text-muted">
                    Not applied, for want of a value: {formatCount(unfinished, "condition")}.
                  </p>
                )}
              </div>
            </Card>
            <Results filter={filter} fields={data} onChange={change} />
          </>
        )}
      </Loaded>
      <NotAdvice />
    </>
  );
}
