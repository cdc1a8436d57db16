import type { Answer } from "@tickwell/client";
import { Download, ShieldCheck, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { patientApi } from "../../api/client.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Input } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { save } from "../../ui/save-file.ts";
import { Facts } from "../../ui/stat.tsx";
import { useAction } from "../../ui/use-action.ts";
import { inWords } from "../parts.tsx";

const EXPORT = "POST /admin/privacy/export";

export function PrivacyPage(): ReactNode {
  const [held, setHeld] = useState<Answer<typeof EXPORT>>();
  const erase = useAction((email: string) => patientApi.call("POST /admin/privacy/erase", { body: { email } }), {
    confirm: (email) => ({
      title: `Erase ${email}?`,
      text: "Their keys are revoked, and their account, tickets and mail are gone for good. Payments and counts of requests stay, under no name.",
      action: "Erase for good",
    }),
    success: (_, email) => `${email} was erased.`,
    onSuccess: () => setHeld(undefined),
  });
  const kinds = Object.entries(held?.data ?? {});

  return (
    <>
      <PageHeader
        title="Privacy"
        lead="Export or erase all that is held about one email address. First make sure that its owner is the one asking."
      />
      <Card>
        <Form
          action={(field) => patientApi.call(EXPORT, { body: { email: field("email") } })}
          submit="Look it up"
          onSuccess={setHeld}
        >
          <Input name="email" type="email" label="Email" className="max-w-sm" autoComplete="off" required />
        </Form>
      </Card>
      {held && kinds.length === 0 && (
        <Card>
          <EmptyState icon={ShieldCheck} title="Nothing is held">
            No record names {held.email}.
          </EmptyState>
        </Card>
      )}
      {held && kinds.length > 0 && (
        <Card
          title={held.email}
          actions={
            <>
              <Button
                variant="secondary"
                icon={Download}
                onClick={() =>
                  save(new File([JSON.stringify(held, null, 2)], "personal-data.json", { type: "application/json" }))
                }
              >
                Download
              </Button>
              <Button variant="danger" icon={Trash2} busy={erase.busy} onClick={() => erase.run(held.email)}>
                Erase
              </Button>
            </>
          }
        >
          <div className="max-w-sm">
            <Facts
              facts={Object.fromEntries(
                kinds.map(([kind, rows]) => [
                  inWords(kind).replace(/^(Api|Ip) /, (word) => word.toUpperCase()),
                  formatNumber(rows.length),
                ]),
              )}
            />
          </div>
        </Card>
      )}
    </>
  );
}
