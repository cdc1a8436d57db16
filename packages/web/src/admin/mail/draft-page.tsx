import type { Answer } from "@tickwell/client";
import { Send } from "lucide-react";
import { type ChangeEvent, type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Input, Textarea } from "../../ui/field.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { useAction } from "../../ui/use-action.ts";
import { DeleteButton, FOLLOW_MS, SenderSelect, Sends, TestButton } from "./parts.tsx";
import { Preview, SideBySide, usePreviewOf } from "./preview.tsx";

const ROUTE = "GET /admin/email-drafts/{id}";
const refresh = [ROUTE];

export const pathOfDraft = ({ id }: { id: string }): string => `/admin/mail/drafts/${id}`;

export function DraftPage({ id }: { id: string }): ReactNode {
  const [, navigate] = useLocation();
  const path = { id };
  const isWaiting = useApi(ROUTE, { path }).data?.sends.some(({ status }) => status === "pending");
  const draft = useApi(ROUTE, { path, refetchInterval: isWaiting ? FOLLOW_MS : false });
  return (
    <>
      <PageHeader
        title={draft.data?.status === "sent" ? "Sent mail" : "Draft"}
        actions={
          <>
            <DeleteButton
              noun="mail"
              text="What is in the outbox already is still sent."
              action={() => api.call("DELETE /admin/email-drafts/{id}", { path })}
              onSuccess={() => navigate("/admin/mail")}
            />
            <ButtonLink to="/admin/mail" variant="secondary">
              All mail
            </ButtonLink>
          </>
        }
      />
      <Loaded query={draft}>{(data) => <Editor draft={data} />}</Loaded>
      <Sends title="Deliveries" sends={draft.data?.sends ?? []} />
    </>
  );
}

function Editor({ draft }: { draft: Answer<typeof ROUTE> }): ReactNode {
  const [, navigate] = useLocation();
  const { id, template_id, subject, content, recipients, cc, bcc } = draft;
  const [edits, setEdits] = useState({});
  const values = { sender_id: draft.sender_id ?? "", subject, content, recipients, cc, bcc, ...edits };
  const bind = (name: keyof typeof values) => ({
    value: values[name],
    onChange: ({ target }: ChangeEvent<{ value: string }>) => setEdits({ ...edits, [name]: target.value }),
  });
  const preview = useApi(
    "POST /admin/email-drafts/preview",
    usePreviewOf({ subject: values.subject, content: values.content }),
  );
  const [path, body] = [{ id }, { ...values, template_id }];
  const store = () => api.call("PUT /admin/email-drafts/{id}", { path, body });

  const submit = useAction(
    async (isSending: boolean) => {
      await store();
      if (isSending) await api.call("POST /admin/email-drafts/{id}/send", { path });
    },
    {
      inline: true,
      refresh,
      confirm: (isSending) =>
        isSending
          ? { title: "Send this mail?", text: "It cannot be called back.", action: "Send mail", harmless: true }
          : undefined,
      success: (_result, isSending) => (isSending ? "The mail is in the outbox." : "The draft was saved."),
    },
  );
  const copy = useAction(() => api.call("POST /admin/email-drafts", { body }), {
    onSuccess: (added) => navigate(pathOfDraft(added)),
  });
  const isSent = draft.status === "sent";

  return (
    <SideBySide>
      <Card>
        <fieldset disabled={isSent} className="min-w-0 space-y-4">
          <SenderSelect {...bind("sender_id")} />
          <Input code label="To" hint="Up to 50 addresses in all, with commas between them." {...bind("recipients")} />
          <div className="grid gap-4 sm:grid-cols-2">
            <Input code label="Cc" {...bind("cc")} />
            <Input code label="Bcc" {...bind("bcc")} />
          </div>
          <Input label="Subject" {...bind("subject")} />
          <Textarea
            code
            label="Content"
            rows={10}
            hint="Plain text or HTML. Links must be https."
            {...bind("content")}
          />
        </fieldset>
        {submit.error && <Notice tone="danger">{submit.error.message}</Notice>}
        {isSent ? (
          <Button variant="secondary" busy={copy.busy} onClick={() => copy.run()}>
            Copy to a new draft
          </Button>
        ) : (
          <div className="flex flex-wrap gap-2">
            <Button icon={Send} busy={submit.input === true} onClick={() => submit.run(true)}>
              Send
            </Button>
            <Button variant="secondary" busy={submit.input === false} onClick={() => submit.run(false)}>
              Save
            </Button>
            <TestButton
              refresh={refresh}
              send={(to) => store().then(() => api.call("POST /admin/email-drafts/{id}/test", { path, body: { to } }))}
            />
          </div>
        )}
      </Card>
      <Preview query={preview} />
    </SideBySide>
  );
}
