import type { Answer } from "@tickwell/client";
import { ImageUp, LoaderCircle } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { INTERVALS, type Interval } from "../analysis/interval.tsx";
import { patientApi } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { Input, Options, Select } from "../ui/field.tsx";
import { type Fields, Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { type Chart, HISTORY, type Settings } from "./analysis.tsx";

/** As the server's, which would close the connection on a larger one before the browser had read why. */
const MAX_IMAGE_MB = 10;

export interface Outcome {
  analysis: Answer<"POST /api/v1/analyze/market">;
  picture?: { file: File; chart: Chart };
}

type Props = { onResult: (outcome: Outcome) => void };

export function MarketCard({ settings, onResult }: Props & { settings: Settings }): ReactNode {
  const exchanges = useApi("GET /exchanges").data?.data ?? [];
  async function analyse(field: Fields): Promise<Outcome> {
    const body = { pair: field("pair"), timeframe: field("timeframe") as Interval, exchange: field("exchange") };
    return { analysis: await patientApi.call("POST /api/v1/analyze/market", { body }) };
  }
  return (
    <Form action={analyse} submit="Analyse the market" refresh={[HISTORY]} onSuccess={onResult}>
      <div key={settings.default_pair + settings.default_timeframe} className="grid grid-cols-2 gap-4">
        <Input name="pair" label="Pair" defaultValue={settings.default_pair} autoCapitalize="characters" required />
        <Select name="timeframe" label="Timeframe" defaultValue={settings.default_timeframe}>
          <Options of={INTERVALS} />
        </Select>
        <Select name="exchange" label="Exchange" className="col-span-2">
          <option value="">All together, in USD</option>
          <Options of={exchanges.map(({ exchange_name, display_name }) => [exchange_name, display_name])} />
        </Select>
      </div>
    </Form>
  );
}

async function upload(file: File, mark: string): Promise<Outcome> {
  if (file.size > MAX_IMAGE_MB * 2 ** 20)
    throw new Error(`That file is over ${MAX_IMAGE_MB} MB. Crop it to the chart.`);
  const body = new FormData();
  body.set("file", file);
  if (mark) body.set("axis_mark", mark);
  const analysis = await patientApi.call("POST /api/v1/analyze/screenshot", { body });
  return { analysis, picture: { file, chart: analysis.chart } };
}

/** It takes a picture that is chosen, dropped or pasted. */
export function ScreenshotCard({ onResult }: Props): ReactNode {
  const [mark, setMark] = useState("");
  const { run, busy, error } = useAction((file: File) => upload(file, mark), {
    inline: true,
    refresh: [HISTORY],
    onSuccess: onResult,
  });
  const take = (files: FileList | null | undefined): void => void (files?.[0] && run(files[0]));
  const paste = useEffectEvent((event: ClipboardEvent) => take(event.clipboardData?.files));
  useEffect(() => {
    addEventListener("paste", paste);
    return () => removeEventListener("paste", paste);
  }, []);

  return (
    <div className="space-y-4">
      <label className="relative flex min-h-48 flex-col items-center justify-center gap-2 rounded-xl border border-dashed border-line-strong p-4 text-center text-sm transition-colors hover:bg-sunken has-focus-visible:outline-2 has-focus-visible:outline-accent">
        {busy ? <LoaderCircle className="size-6 animate-spin text-muted" /> : <ImageUp className="size-6 text-muted" />}
        <span className="font-medium" aria-live="polite">
          {busy ? "Reading the chart…" : "Choose, drop or paste a screenshot"}
        </span>
        <span className="text-muted">PNG, JPEG or WebP, up to {MAX_IMAGE_MB} MB</span>
        <input
          type="file"
          accept="image/png,image/jpeg,image/webp"
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={({ currentTarget }) => {
            take(currentTarget.files);
            // Or choosing the same file again would do nothing.
            currentTarget.value = "";
          }}
        />
      </label>
      <Select name="axis_mark" label="Axis mark" value={mark} onChange={({ target }) => setMark(target.value)}>
        <option value="">As the picture shows</option>
        <option value="thousands">Thousands: 2,400 or 2.400 is 2400</option>
        <option value="decimal">Decimal: 2,400 or 2.400 is 2.4</option>
      </Select>
      {error && <Notice tone="danger">{error.message}</Notice>}
    </div>
  );
}
