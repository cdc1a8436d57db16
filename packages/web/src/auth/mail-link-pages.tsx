// Registering and resetting are the same steps: give an email, and open the link that is sent to it.
import { LockKeyhole, type LucideIcon, MailCheck, UserPlus, UserX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { api } from "../api/client.ts";
import { useSession } from "../api/session.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { Form } from "../ui/form.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { track } from "../visits/beacon.ts";
import { EmailInput } from "./inputs.tsx";

export function RegisterPage(): ReactNode {
  if (useSession().data?.open_registration === false) {
    return (
      <MessagePage
        narrow
        icon={UserX}
        title="Registration is closed"
        lead="Ask the operator of this service for an account."
      >
        <ButtonLink to="/login" variant="secondary">
          Back to log in
        </ButtonLink>
      </MessagePage>
    );
  }
  return (
    <MailLink
      route="POST /api/v1/auth/register"
      icon={UserPlus}
      title="Create your account"
      lead="We mail you a link, where you choose a password. If you have bought a plan, use the email that you paid with."
      submit="Create account"
    />
  );
}

export function ForgotPage(): ReactNode {
  return (
    <MailLink
      route="POST /api/v1/auth/forgot-password"
      icon={LockKeyhole}
      title="Reset your password"
      lead="We mail you a link, where you choose a new one."
      submit="Send the link"
    />
  );
}

interface Props {
  route: "POST /api/v1/auth/register" | "POST /api/v1/auth/forgot-password";
  icon: LucideIcon;
  title: string;
  lead: string;
  submit: string;
}

function MailLink({ route, submit, ...page }: Props): ReactNode {
  const [sent, setSent] = useState<{ email: string; message: string }>();
  if (sent) {
    return (
      <MessagePage narrow icon={MailCheck} tone="good" title="One more step" lead={sent.message}>
        <p className="text-sm/relaxed wrap-anywhere text-muted">
          You gave <strong className="font-medium text-ink">{sent.email}</strong>. If nothing comes within a few
          minutes, look in your spam folder.
        </p>
        <Button variant="secondary" onClick={() => setSent(undefined)}>
          Start again
        </Button>
      </MessagePage>
    );
  }
  return (
    <MessagePage narrow tone="good" {...page}>
      <Form
        fill
        submit={submit}
        action={(field) => api.call(route, { body: { username: field("email") } })}
        onSuccess={({ message }, field) => {
          if (route === "POST /api/v1/auth/register") track("account_requested");
          setSent({ email: field("email").trim(), message });
        }}
      >
        <EmailInput />
      </Form>
      <p className="border-t pt-5 text-sm">
        <Link to="/login" className="link">
          Back to log in
        </Link>
      </p>
    </MessagePage>
  );
}
