import { languageOf } from "@tickwell/core/languages";
import { MailCheck, Newspaper } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { Button } from "../ui/button.tsx";
import { Input } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { LanguageSelect } from "./language-select.tsx";

export function SubscribePage(): ReactNode {
  const [sent, setSent] = useState<{ email: string; message: string }>();
  if (sent) {
    return (
      <MessagePage narrow icon={MailCheck} tone="good" title="Check your mail" lead={sent.message}>
        <p className="text-sm/relaxed wrap-anywhere text-muted">
          It goes to <strong className="font-medium text-ink">{sent.email}</strong>, and works for 7 days.
        </p>
        <Button variant="secondary" onClick={() => setSent(undefined)}>
          Use another address
        </Button>
      </MessagePage>
    );
  }
  return (
    <MessagePage
      narrow
      icon={Newspaper}
      tone="good"
      title="Get the newsletter"
      lead="News of this service, in your language. Every issue has a link to leave."
    >
      <Form
        fill
        submit="Subscribe"
        action={(field) =>
          api.call("POST /newsletter/subscribe", { body: { email: field("email"), lang: field("lang") } })
        }
        onSuccess={({ message }, field) => setSent({ email: field("email").trim(), message })}
      >
        <Input required name="email" label="Email" inputMode="email" autoComplete="email" autoCapitalize="none" />
        <LanguageSelect defaultValue={navigator.languages.map(languageOf).find(Boolean)} />
      </Form>
    </MessagePage>
  );
}
