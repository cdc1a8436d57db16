import { KeyRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { api } from "../api/client.ts";
import { EmailInput } from "../auth/inputs.tsx";
import { Form } from "../ui/form.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { NewKey } from "./new-key.tsx";

/** A key without an account. */
export function FreeKeyPage(): ReactNode {
  const [apiKey, setApiKey] = useState<string>();
  if (apiKey) {
    return (
      <MessagePage icon={KeyRound} tone="good" title="Here is your free key" lead="It is ready to use.">
        <NewKey apiKey={apiKey}>It is shown only this once, and is never mailed.</NewKey>
      </MessagePage>
    );
  }
  return (
    <MessagePage
      icon={KeyRound}
      tone="good"
      title="Get a free key"
      lead="No card is needed. Your email is only used to tell you when the key nears its quota."
    >
      <Form
        submit="Create my key"
        action={(field) => api.call("POST /api/v1/users/register", { body: { email: field("email") } })}
        onSuccess={({ api_key }) => setApiKey(api_key)}
      >
        <EmailInput />
      </Form>
      <p className="border-t pt-5 text-sm text-muted">
        For usage charts, webhooks and more keys,{" "}
        <Link to="/register" className="link">
          create an account
        </Link>
        .
      </p>
    </MessagePage>
  );
}
