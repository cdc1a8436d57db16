import { LockKeyhole } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { api, isRefusal } from "../api/client.ts";
import { setUser } from "../api/queries.ts";
import { HOME } from "../shell/home.ts";
import { passwordToken } from "../shell/url-secrets.ts";
import { ButtonLink } from "../ui/button.tsx";
import { DeadLink } from "../ui/dead-link.tsx";
import { Form } from "../ui/form.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { NewPasswordInput } from "./inputs.tsx";

/** Where the links that verify an email and reset a password lead. Opening one does not use it up. */
export function SetPasswordPage(): ReactNode {
  const [, navigate] = useLocation();
  const [refusal, setRefusal] = useState<Error | null>(null);
  const token = passwordToken.value;

  if (token === null || refusal) {
    return (
      <DeadLink error={refusal}>
        <ButtonLink to="/forgot">Get a new link</ButtonLink>
      </DeadLink>
    );
  }
  return (
    <MessagePage
      narrow
      icon={LockKeyhole}
      tone="good"
      title="Choose your password"
      lead="You will log in with it, and your email."
    >
      <Form
        fill
        submit="Save and log in"
        success="Your password is saved."
        action={(field) =>
          api.call("POST /api/v1/auth/verify", { body: { token, password: field("password") } }).catch((error) => {
            if (isRefusal(error) && error.code === "not_found") setRefusal(error);
            throw error;
          })
        }
        onSuccess={({ user }) => {
          passwordToken.forget();
          setUser(user);
          navigate(HOME, { replace: true });
        }}
      >
        <NewPasswordInput />
      </Form>
    </MessagePage>
  );
}
