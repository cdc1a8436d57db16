import type { Answer } from "@tickwell/client";
import { type ReactNode, useState } from "react";
import { api } from "../../api/client.ts";
import { formatCount } from "../../format/numbers.ts";
import { CONNECTIONS, Status, Steps, VOLUMES } from "../../partners/progress.tsx";
import { Button } from "../../ui/button.tsx";
import { CopyBlock } from "../../ui/copy-block.tsx";
import { Dialog, DialogButtons } from "../../ui/dialog.tsx";
import { Textarea } from "../../ui/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Facts } from "../../ui/stat.tsx";
import { useAction } from "../../ui/use-action.ts";

export const PARTNERS = "GET /admin/partners";
export type Application = Answer<"GET /admin/partners/{id}">;

type Verb = "approve" | "reject" | "onboard";

export function ApplicationDialog({ opened, onClose }: { opened: Application; onClose: () => void }): ReactNode {
  const [application, setApplication] = useState<Application & { api_key?: string }>(opened);
  const [note, setNote] = useState("");
  const { id, company_name, status, same_account, api_key, steps } = application;
  const decide = useAction(
    (verb: Verb): Promise<Application> =>
      verb === "onboard"
        ? api.call("POST /admin/partners/{id}/onboard", { path: { id } })
        : api.call(`POST /admin/partners/{id}/${verb}`, { path: { id }, body: { reviewer_notes: note } }),
    {
      confirm: (verb) =>
        verb === "reject"
          ? {
              title: "Reject this application?",
              text: "The applicant is mailed, and can apply again.",
              action: "Reject application",
            }
          : undefined,
      onSuccess(changed) {
        setApplication(changed);
        setNote("");
      },
      refresh: [PARTNERS],
      inline: true,
    },
  );
  const button = (verb: Verb, label: string): ReactNode => (
    <Button
      variant={verb === "reject" ? "secondary" : "primary"}
      busy={decide.input === verb}
      onClick={() => decide.run(verb)}
    >
      {label}
    </Button>
  );
  const texts = {
    "What they are building": application.data_provided,
    "Their notes": application.notes,
    "Your note": application.reviewer_notes,
  };

  return (
    <Dialog wide title={company_name} onClose={onClose}>
      <div className="space-y-5">
        {api_key && (
          <>
            <CopyBlock primary label="Their key" action="Copy key" text={api_key} testId="api-key" />
            <Notice>
              It is shown only now. You need not pass it on: their mail has a link that issues it afresh, until it is
              first used.
            </Notice>
          </>
        )}
        <Facts
          facts={{
            Status: <Status status={status} />,
            Contact: `${application.contact_name}, ${application.contact_email}`,
            "AWS account": `${application.aws_account_id} in ${application.aws_region}`,
            Connection: [CONNECTIONS[application.connection_type as keyof typeof CONNECTIONS], application.vpc_cidr]
              .filter(Boolean)
              .join(", "),
            "Requests a month": VOLUMES[(application.estimated_volume ?? "unknown") as keyof typeof VOLUMES],
          }}
        />
        {same_account > 0 && (
          <Notice tone="warning">This AWS account is also in {formatCount(same_account, "other application")}.</Notice>
        )}
        {Object.entries(texts).map(
          ([title, text]) =>
            text && (
              <div key={title} className="rounded-xl bg-sunken p-4 text-sm">
                <p className="text-xs font-semibold">{title}</p>
                <p dir="auto" className="mt-1 wrap-anywhere whitespace-pre-wrap">
                  {text}
                </p>
              </div>
            ),
        )}
        <Steps steps={steps} />
        {decide.error && <Notice tone="danger">{decide.error.message}</Notice>}
        {(status === "pending" || status === "approved") && (
          <>
            <Textarea
              label="Note to the applicant"
              hint={`Mailed with ${status === "pending" ? "your decision" : "a rejection"}.`}
              rows={2}
              maxLength={4000}
              value={note}
              onChange={({ target }) => setNote(target.value)}
            />
            <DialogButtons>
              {button("reject", "Reject")}
              {status === "pending" ? button("approve", "Approve") : button("onboard", "Onboard")}
            </DialogButtons>
          </>
        )}
      </div>
    </Dialog>
  );
}
