import type { Answer } from "@tickwell/client";
import { LANGUAGES } from "@tickwell/core/languages";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "wouter";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { languageName } from "../../newsletter/language-select.tsx";
import { Card } from "../../ui/card.tsx";
import { Options, Select, Textarea } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { inWords } from "../parts.tsx";
import { Preview, SideBySide, usePreviewOf } from "./preview.tsx";

const LIST = "GET /admin/email-translations";
const SHEET = "GET /admin/email-translations/{template}/{lang}";

/** The choice is in the address, so that a view can be linked to. */
export function Wording(): ReactNode {
  const [query, setQuery] = useSearchParams();
  const path = { template: query.get("template") ?? "SubscriptionReceipt", lang: query.get("lang") ?? "en" };
  const templates = useApi(LIST).data?.data ?? [];
  const { languages = [], variants = [] } = templates.find(({ template }) => template === path.template) ?? {};
  const sheet = useApi(SHEET, { path });
  const choose = (change: Partial<typeof path>): void => setQuery({ ...path, ...change }, { replace: true });
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2 xl:gap-6">
        <Select label="Mail" value={path.template} onChange={({ target }) => choose({ template: target.value })}>
          <Options of={templates.map(({ template }) => template)} />
        </Select>
        <Select label="Language" value={path.lang} onChange={({ target }) => choose({ lang: target.value })}>
          {[...new Set([...Object.keys(LANGUAGES), ...languages])].map((lang) => (
            <option key={lang} value={lang}>
              {languageName(lang)}
              {!languages.includes(lang) && " (not translated)"}
            </option>
          ))}
        </Select>
      </div>
      <Loaded query={sheet}>
        {({ fields }) => <Sheet key={JSON.stringify(path)} {...{ path, fields, variants }} />}
      </Loaded>
    </>
  );
}

interface Props extends Answer<typeof SHEET> {
  path: { template: string; lang: string };
  variants: string[];
}

function Sheet({ path, fields, variants }: Props): ReactNode {
  const [edits, setEdits] = useState<Record<string, string>>({});
  const [variant, setVariant] = useState<string>();
  const preview = useApi("POST /admin/email-translations/{template}/{lang}/preview", {
    path,
    ...usePreviewOf({ fields: edits, variant }),
  });
  return (
    <SideBySide>
      <Card title="Wording" lead="Plain text. An empty field says what is shown in grey, from Common or from English.">
        <Form
          submit="Save wording"
          action={() => api.call("PUT /admin/email-translations/{template}/{lang}", { path, body: { fields: edits } })}
          success="Saved. The next mail has this wording."
          refresh={[LIST, SHEET, "POST /admin/email-translations/{template}/{lang}/preview"]}
        >
          {fields.map(({ name, value, fallback, placeholders }, place) => (
            <Textarea
              key={name}
              dir="auto"
              label={inWords(name)}
              rows={Math.ceil((value ?? fallback ?? " ").length / 45)}
              placeholder={fallback ?? ""}
              hint={String(placeholders) !== String(fields[place - 1]?.placeholders ?? "") && hintFor(placeholders)}
              value={edits[name] ?? value ?? ""}
              onChange={({ target }) => setEdits({ ...edits, [name]: target.value })}
            />
          ))}
        </Form>
      </Card>
      <Preview
        query={preview}
        actions={
          variants.length > 1 && (
            <Select hideLabel label="Sample" value={variant} onChange={({ target }) => setVariant(target.value)}>
              <Options of={variants.map((each) => [each, inWords(each)])} />
            </Select>
          )
        }
      />
    </SideBySide>
  );
}

function hintFor(placeholders: string[]): string {
  return `Placeholders, here and below: ${placeholders.map((name) => `{{${name}}}`).join(" ") || "none"}`;
}
