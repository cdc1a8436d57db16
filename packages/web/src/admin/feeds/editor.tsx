import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { formatCount } from "../../format/numbers.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Input, Options, Select, Textarea } from "../../ui/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useAction } from "../../ui/use-action.ts";
import { AssetMap } from "./asset-map.tsx";
import { COLUMNS, type ColumnName, span } from "./columns.ts";
import { changesOf, type Draft, saveDraft } from "./draft.ts";
import { DryRun } from "./dry-run.tsx";
import { FEEDS, MAPPINGS } from "./queries.ts";

interface Props {
  start: Draft;
  isNew: boolean;
  /** The names of the exchanges that exist. */
  taken: string[];
  /** Shown under the WebSocket URL. */
  addressNote?: (draft: Draft, setDraft: (draft: Draft) => void) => ReactNode;
}

export function Editor({ start, isNew, taken, addressNote }: Props): ReactNode {
  const [, navigate] = useLocation();
  const [saved, setSaved] = useState(isNew ? undefined : start);
  const [draft, setDraft] = useState(start);
  const { columns, changed, removed } = changesOf(saved, draft);
  const isChanged = columns.length + changed.length + removed.length > 0;

  const save = useAction(
    async (draft: Draft) => {
      const missing = Object.entries(COLUMNS).filter(
        ([name, { required }]) => required && !draft.texts[name as ColumnName].trim(),
      );
      if (missing.length > 0) throw new Error(`Fill in: ${missing.map(([, { label }]) => label).join(", ")}.`);
      return saveDraft(saved, draft);
    },
    {
      inline: true,
      confirm: () =>
        removed.length === 0
          ? undefined
          : {
              title: `Remove ${formatCount(removed.length, "asset")} from this exchange?`,
              text: `Its trades will no longer count for ${removed.join(", ")}.`,
              action: "Remove and save",
            },
      success: isNew ? "The exchange was added." : "The exchange was saved.",
      refresh: [FEEDS, MAPPINGS],
      onSuccess: (name, draft) => (isNew ? navigate(`/admin/feeds/${name}`, { replace: true }) : setSaved(draft)),
    },
  );
  // Saving under a name that exists would change that exchange. Once a save has begun, the row may be this very one.
  const [ownName, setOwnName] = useState<string>();
  const name = draft.texts.exchange_name.trim().toLowerCase();
  const isTaken = isNew && name !== ownName && taken.includes(name);

  const fields = (first: ColumnName, last: ColumnName) => (
    <div className="grid gap-4 sm:grid-cols-2">
      {span(first, last).map((column) => (
        <ColumnField
          key={column}
          name={column}
          value={draft.texts[column]}
          disabled={column === "exchange_name" && !isNew}
          onChange={(text) => setDraft({ ...draft, texts: { ...draft.texts, [column]: text } })}
        />
      ))}
    </div>
  );

  return (
    <>
      <Card title="Exchange">
        {fields("exchange_name", "ws_endpoint")}
        {addressNote?.(draft, setDraft)}
      </Card>
      <Card title="Subscribing">{fields("subscribe_template", "error_match")}</Card>
      <Card title="Reading trades" lead="In a path, [] is every element, [0] one, and * every value of an object.">
        {fields("trade_channel_match", "trade_id_path")}
      </Card>
      <AssetMap mappings={draft.mappings} onChange={(mappings) => setDraft({ ...draft, mappings })} />
      <DryRun saved={saved} draft={draft} />
      <Folded title="Pings, pace and restarts">{fields("hello_message", "reconnect_match")}</Folded>
      <Folded title="REST fallback">{fields("rest_url", "rest_requests_per_sec")}</Folded>
      <Folded title="Candle history">{fields("candles_url", "candles_requests_per_sec")}</Folded>
      {(isChanged || isNew) && (
        <div className="sticky bottom-3 z-10 space-y-3 rounded-2xl border bg-surface p-3 shadow-float">
          {isTaken && <Notice tone="danger">There is already an exchange called {name}. Choose another name.</Notice>}
          {save.error && <Notice tone="danger">{save.error.message}</Notice>}
          <div className="flex items-center justify-end gap-2">
            <p className="mr-auto pl-1 text-sm text-muted">Not saved yet</p>
            {saved && (
              <Button variant="ghost" onClick={() => setDraft(saved)}>
                Undo
              </Button>
            )}
            <Button
              busy={save.busy}
              disabled={isTaken}
              onClick={() => {
                setOwnName(name);
                save.run(draft);
              }}
            >
              {isNew ? "Add exchange" : "Save changes"}
            </Button>
          </div>
        </div>
      )}
    </>
  );
}

function Folded({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="card">
      <summary className="cursor-pointer rounded-2xl p-4 font-semibold tracking-tight marker:text-muted sm:p-5">
        {title}
      </summary>
      <div className="px-4 pb-4 sm:px-5 sm:pb-5">{children}</div>
    </details>
  );
}

function ColumnField({
  name,
  value,
  disabled,
  onChange,
}: {
  name: ColumnName;
  value: string;
  disabled: boolean;
  onChange: (text: string) => void;
}): ReactNode {
  const { label, hint, placeholder, options, decimals, required, long } = COLUMNS[name];
  const control = {
    ...{ label, value, disabled, required },
    // The API's refusals speak of the column by this name.
    hint: (
      <>
        <code>{name}</code>
        {hint && ` · ${hint}`}
      </>
    ),
    className: long ? "sm:col-span-2" : "",
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  if (options) {
    return (
      <Select {...control}>
        <Options of={options} />
      </Select>
    );
  }
  if (name === "subscribe_template" || name === "hello_message")
    return <Textarea code rows={2} placeholder={placeholder} {...control} />;
  return (
    <Input
      code={name !== "display_name" && name !== "notes"}
      inputMode={decimals === undefined ? undefined : "decimal"}
      placeholder={placeholder}
      {...control}
    />
  );
}
