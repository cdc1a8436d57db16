import { CircleCheck, Presentation } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { EmailInput } from "../auth/inputs.tsx";
import { ButtonLink } from "../ui/button.tsx";
import { Input, Textarea } from "../ui/field.tsx";
import { type Fields, Form } from "../ui/form.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { track } from "../visits/beacon.ts";

export function DemoPage(): ReactNode {
  const [email, setEmail] = useState<string>();
  if (email) {
    return (
      <MessagePage
        icon={CircleCheck}
        tone="good"
        title="We have your request"
        lead={`Someone will write to ${email} to arrange a time. No confirmation is mailed, so check that it is right.`}
      >
        <ButtonLink href="/docs" variant="secondary">
          Read the docs meanwhile
        </ButtonLink>
      </MessagePage>
    );
  }
  return (
    <MessagePage
      icon={Presentation}
      tone="good"
      title="Ask for a demo"
      lead="Tell us what you are building, and we will show you how Tickwell fits. Your details are used only to answer you."
    >
      <Form
        submit="Send my request"
        action={ask}
        onSuccess={(_answer, field) => {
          track("demo_requested");
          setEmail(field("email").trim());
        }}
      >
        <div className="grid gap-4 sm:grid-cols-2">
          <Input name="name" label="Name" autoComplete="name" required />
          <EmailInput />
        </div>
        <Input name="company" label="Company" hint="Optional." autoComplete="organization" />
        <Textarea
          name="use_case"
          label="Use case"
          rows={5}
          hint="Optional. Which assets you need, how often, and what for."
        />
      </Form>
    </MessagePage>
  );
}

function ask(field: Fields): Promise<unknown> {
  return api.call("POST /public/demo-leads", {
    body: { name: field("name"), email: field("email"), company: field("company"), use_case: field("use_case") },
  });
}
