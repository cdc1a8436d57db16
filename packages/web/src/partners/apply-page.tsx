import { Handshake, MailCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { Input, Options, Select, Textarea } from "../ui/field.tsx";
import { type Fields, Form } from "../ui/form.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { CONNECTIONS, VOLUMES } from "./progress.tsx";

const FIELDS = [
  ...(["company_name", "contact_name", "contact_email", "aws_account_id", "aws_region"] as const),
  ...(["connection_type", "vpc_cidr", "estimated_volume", "data_provided", "notes"] as const),
];

export function ApplyPage(): ReactNode {
  const [sentTo, setSentTo] = useState<string>();
  const [connection, setConnection] = useState("privatelink");
  async function apply(field: Fields): Promise<void> {
    const body = Object.fromEntries(FIELDS.map((name) => [name, field(name)])) as Record<
      (typeof FIELDS)[number],
      string
    >;
    await api.call("POST /partner/apply", { body });
    setSentTo(body.contact_email);
  }
  if (sentTo) {
    const lead = `We have mailed ${sentTo} a link to its status, and will write again once it is reviewed.`;
    return <MessagePage icon={MailCheck} tone="good" title="We have your application" lead={lead} />;
  }
  const needsBlock = connection.includes("peering");
  return (
    <MessagePage
      icon={Handshake}
      tone="good"
      title="Become a partner"
      lead="A partner's key has no limits and no bill, and reaches prices privately from your own AWS account."
    >
      <Form action={apply} submit="Apply">
        <div className="grid gap-4 sm:grid-cols-2">
          <Input
            name="company_name"
            label="Company name"
            autoComplete="organization"
            maxLength={200}
            required
            className="sm:col-span-2"
          />
          <Input name="contact_name" label="Contact name" autoComplete="name" maxLength={200} required />
          <Input name="contact_email" label="Contact email" type="email" autoComplete="email" required />
          <Input
            code
            name="aws_account_id"
            label="AWS account id"
            inputMode="numeric"
            placeholder="0123-4567-8901"
            required
          />
          <Input code name="aws_region" label="AWS region" placeholder="us-east-1" required />
          <Select
            name="connection_type"
            label="Connection type"
            hint="Only peering carries UDP."
            value={connection}
            onChange={({ target }) => setConnection(target.value)}
          >
            <Options of={CONNECTIONS} />
          </Select>
          <Input
            code
            name="vpc_cidr"
            label="VPC CIDR"
            placeholder="10.20.0.0/16"
            hint={needsBlock ? "Peering needs it." : "Optional."}
            required={needsBlock}
          />
          <Select name="estimated_volume" label="Requests a month" className="sm:col-span-2">
            <Options of={VOLUMES} />
          </Select>
        </div>
        <Textarea name="data_provided" label="What are you building?" rows={3} maxLength={4000} />
        <Textarea name="notes" label="Anything else" rows={2} maxLength={4000} />
      </Form>
    </MessagePage>
  );
}
