import { AtSign, LayoutTemplate } from "lucide-react";
import type { ReactNode } from "react";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { Input, Textarea } from "../../ui/field.tsx";
import { Shelf } from "./shelf.tsx";

export function Senders(): ReactNode {
  const route = "GET /admin/email-senders";
  return (
    <Shelf
      noun="sender"
      icon={AtSign}
      lead="Mail and newsletters come from MAIL_FROM, unless you add another address that SES has verified."
      route={route}
      query={useApi(route)}
      nameOf={({ email }) => email}
      columns={[
        { header: "Name", freeText: true, cell: ({ display_name }) => display_name },
        { header: "Address", freeText: true, cell: ({ email }) => email },
        {
          header: "Replies go to",
          freeText: true,
          cell: ({ reply_to }) => reply_to || <span className="text-muted">The same</span>,
        },
      ]}
      controls={(sender) => (
        <>
          <Input required name="display_name" label="Name" defaultValue={sender?.display_name} />
          <Input
            code
            required
            name="email"
            label="Address"
            hint="SES must have verified it, or its domain."
            defaultValue={sender?.email}
          />
          <Input code name="reply_to" label="Replies go to" hint="Optional." defaultValue={sender?.reply_to} />
        </>
      )}
      save={(field, id) => {
        const body = { display_name: field("display_name"), email: field("email"), reply_to: field("reply_to") };
        return id
          ? api.call("PUT /admin/email-senders/{id}", { path: { id }, body })
          : api.call("POST /admin/email-senders", { body });
      }}
      remove={(id) => api.call("DELETE /admin/email-senders/{id}", { path: { id } })}
    />
  );
}

export function MailTemplates(): ReactNode {
  const route = "GET /admin/email-templates";
  return (
    <Shelf
      wide
      noun="template"
      icon={LayoutTemplate}
      lead="Keep a mail that you often write, and start a draft from it."
      route={route}
      query={useApi(route)}
      nameOf={({ name }) => name}
      columns={[
        { header: "Name", freeText: true, cell: ({ name }) => name },
        { header: "Topic", freeText: true, cell: ({ topic }) => topic || "–" },
        { header: "Subject", freeText: true, cell: ({ subject }) => subject || "–" },
      ]}
      controls={(template) => (
        <>
          <div className="grid gap-4 sm:grid-cols-2">
            <Input required name="name" label="Name" defaultValue={template?.name} />
            <Input name="topic" label="Topic" defaultValue={template?.topic} />
          </div>
          <Input name="subject" label="Subject" defaultValue={template?.subject} />
          <Textarea
            code
            name="content"
            label="Content"
            rows={12}
            hint="Plain text or HTML. Mark a blank as {{name}}: a draft is not sent while it has one."
            defaultValue={template?.content}
          />
        </>
      )}
      save={(field, id) => {
        const body = {
          name: field("name"),
          topic: field("topic"),
          subject: field("subject"),
          content: field("content"),
        };
        return id
          ? api.call("PUT /admin/email-templates/{id}", { path: { id }, body })
          : api.call("POST /admin/email-templates", { body });
      }}
      remove={(id) => api.call("DELETE /admin/email-templates/{id}", { path: { id } })}
    />
  );
}
