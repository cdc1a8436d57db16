import type { Answer } from "@tickwell/client";
import { type ReactNode, useState } from "react";
import { patientApi } from "../../api/client.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog, DialogButtons } from "../../ui/dialog.tsx";
import { Field, Switch } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Facts } from "../../ui/stat.tsx";

const IMPORT = "POST /admin/newsletter-subscribers/import";

export function ImportDialog({ refresh, onClose }: { refresh: string[]; onClose: () => void }): ReactNode {
  const [file, setFile] = useState<Blob>(new Blob());
  const [result, setResult] = useState<Answer<typeof IMPORT>>();
  if (result) {
    return (
      <Dialog title="Imported" onClose={onClose}>
        <Facts
          facts={{
            Added: formatNumber(result.added),
            "Already subscribed": formatNumber(result.already_subscribed),
            "Left or blocked": formatNumber(result.left_out),
            "Repeated rows": formatNumber(result.repeated),
            "Unusable rows": formatNumber(result.unusable),
          }}
        />
        {result.warnings.length > 0 && (
          <Notice tone="warning">
            {result.warnings.map((warning) => (
              <p key={warning}>{warning}</p>
            ))}
          </Notice>
        )}
        <DialogButtons>
          <Button onClick={onClose}>Done</Button>
        </DialogButtons>
      </Dialog>
    );
  }
  return (
    <Dialog
      title="Import subscribers"
      lead="Someone who has left, bounced or complained is never subscribed again by a file."
      onClose={onClose}
    >
      <Form
        submit="Import file"
        action={() => patientApi.call(IMPORT, { body: file })}
        refresh={refresh}
        onSuccess={setResult}
        onCancel={onClose}
      >
        <Field label="CSV file" hint="With a column called email, and optionally name, language and status.">
          {(control) => (
            <input
              required
              type="file"
              accept=".csv,.tsv,.txt"
              className="w-full text-sm file:mr-3 file:min-h-9 file:cursor-pointer file:rounded-lg file:border file:border-line-strong file:px-2.5 file:font-medium"
              onChange={({ target }) => setFile(target.files?.[0] ?? new Blob())}
              {...control}
            />
          )}
        </Field>
        <Switch required label="These people agreed to get it" hint="They are not asked to confirm." />
      </Form>
    </Dialog>
  );
}
