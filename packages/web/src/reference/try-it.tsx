import { Play, Square } from "lucide-react";
import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from "react";
import { Badge } from "../ui/badge.tsx";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { useConfirm } from "../ui/confirm.tsx";
import { Input, Options, Select, Textarea } from "../ui/field.tsx";
import { Notice } from "../ui/notice.tsx";
import { Code } from "./code.tsx";
import { CredentialFields, useCredentials } from "./credentials.tsx";
import { bodyOf, type Entry, type Parameter, type Reference, uploadOf } from "./document.ts";
import { exampleText } from "./example.ts";
import { Disclosure } from "./fields.tsx";
import { toneOf } from "./method.tsx";
import { Words } from "./prose.tsx";
import { commandOf, type Draft, isStream, pathOf } from "./request.ts";
import { MAX_SECONDS, type Outcome, send } from "./send.ts";

/** Their POSTs change nothing. */
const HARMLESS_CHAPTERS = ["Prices", "Streams"];

function firstDraft(entry: Entry): Draft {
  const { parameters = [] } = entry;
  // Where a route needs nothing, its examples are only filters, and would hide most of the answer.
  const needsInput = isStream(entry) || parameters.some(({ required }) => required);
  const needed = parameters.filter(({ required, schema }) => required || (needsInput && schema.examples));
  const body = bodyOf(entry);
  return {
    values: Object.fromEntries(
      needed.map(({ name, schema }) => [name, String(schema.examples?.[0] ?? schema.enum?.[0] ?? "")]),
    ),
    body: body && exampleText(body),
  };
}

export function TryIt({ entry, errors }: { entry: Entry; errors: Reference["errors"] }): ReactNode {
  const [draft, setDraft] = useState(() => firstDraft(entry));
  const [outcome, setOutcome] = useState<Outcome | Error>();
  const [isBusy, setBusy] = useState(false);
  const running = useRef<AbortController>(undefined);
  const credentials = useCredentials();
  const confirm = useConfirm();
  // A stream that was left open would go on costing.
  useEffect(() => () => running.current?.abort(), []);

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    const changesThings = entry.method !== "GET" && !HARMLESS_CHAPTERS.includes(entry.tags?.[0] ?? "");
    const text = `${entry.method} ${pathOf(entry, draft)} acts on real data, and may not be undone.`;
    if (changesThings && !(await confirm({ title: `${entry.summary}?`, text, action: "Send it" }))) return;
    running.current = new AbortController();
    setBusy(true);
    setOutcome(undefined);
    await send({ entry, draft, credentials, signal: running.current.signal, show: setOutcome }).catch(setOutcome);
    setBusy(false);
  }

  return (
    <Card title="Try it" lead={isStream(entry) && `The stream is closed after ${MAX_SECONDS} s.`}>
      <form onSubmit={submit} className="space-y-4">
        <CredentialFields access={entry["x-access"] ?? "open"} />
        <div className="grid gap-3 empty:hidden sm:grid-cols-2">
          {entry.parameters?.map((parameter) => (
            <ParameterField
              key={parameter.name}
              parameter={parameter}
              value={draft.values[parameter.name] ?? ""}
              onChange={(value) => setDraft({ ...draft, values: { ...draft.values, [parameter.name]: value } })}
            />
          ))}
        </div>
        {draft.body !== undefined && (
          <Textarea
            code
            label="Body"
            rows={Math.min(12, draft.body.split("\n").length + 1)}
            value={draft.body}
            onChange={({ target }) => setDraft({ ...draft, body: target.value })}
          />
        )}
        {uploadOf(entry) && (
          <Input type="file" label="File" onChange={({ target }) => setDraft({ ...draft, file: target.files?.[0] })} />
        )}
        <div className="flex gap-2">
          <Button type="submit" icon={Play} busy={isBusy}>
            Send request
          </Button>
          {isBusy && isStream(entry) && (
            <Button variant="secondary" icon={Square} onClick={() => running.current?.abort()}>
              Stop
            </Button>
          )}
        </div>
      </form>
      {outcome instanceof Error ? (
        <Notice tone="danger">{outcome.message}</Notice>
      ) : (
        outcome && <Result outcome={outcome} errors={errors} />
      )}
      <Code label="In a terminal" text={commandOf(entry, draft, location.origin)} />
    </Card>
  );
}

function ParameterField({
  parameter,
  value,
  onChange,
}: {
  parameter: Parameter;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  const { name, schema } = parameter;
  // Only a path cannot do without. Leaving another out shows the API's own error.
  const common = { label: name, value, required: parameter.in === "path" };
  const choices = schema.type === "boolean" ? [true, false] : schema.enum;
  if (!choices)
    return (
      <Input
        code
        {...common}
        placeholder={schema.examples?.[0]?.toString()}
        onChange={({ target }) => onChange(target.value)}
      />
    );
  return (
    <Select {...common} onChange={({ target }) => onChange(target.value)}>
      <option value="">Not sent</option>
      <Options of={choices.map(String)} />
    </Select>
  );
}

function Result({ outcome, errors }: { outcome: Outcome; errors: Reference["errors"] }): ReactNode {
  const { status, ms, headers, text, code, note } = outcome;
  const error = code === undefined ? undefined : errors[code];
  return (
    <div className="space-y-3 border-t pt-4">
      <p role="status" className="flex flex-wrap items-center gap-2 text-sm text-muted">
        {status > 0 && (
          <Badge dot tone={toneOf(status)}>
            Status {status}
          </Badge>
        )}
        <span>in {ms} ms.</span>
        {note}
      </p>
      {error && (
        <Notice tone="warning">
          <Words text={`${error.meaning} ${error.action}`} />
        </Notice>
      )}
      {text && <Code label="Answer" text={text} />}
      {headers.length > 0 && (
        <Disclosure summary="Its headers">
          <pre className="text-xs/5 whitespace-pre-wrap wrap-anywhere text-muted">
            {headers.map((header) => header.join(": ")).join("\n")}
          </pre>
        </Disclosure>
      )}
    </div>
  );
}
