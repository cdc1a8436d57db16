import { MailCheck, Newspaper } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api, isRefusal } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { confirmToken } from "../shell/url-secrets.ts";
import { ButtonLink } from "../ui/button.tsx";
import { DeadLink } from "../ui/dead-link.tsx";
import { Input } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { LanguageSelect, languageName } from "./language-select.tsx";

/** Mail scanners open links, so nothing happens before a click. */
export function ConfirmPage(): ReactNode {
  const token = confirmToken.value ?? "";
  const subscription = useApi("POST /newsletter/subscription", { body: { token }, enabled: token !== "" });
  const [confirmed, setConfirmed] = useState<{ email: string; preferred_lang: string }>();

  if (confirmed) {
    const lead = `The next newsletter goes to ${confirmed.email}, in ${languageName(confirmed.preferred_lang)} if it has been translated.`;
    return <MessagePage narrow icon={MailCheck} tone="good" title="You are subscribed" lead={lead} />;
  }
  if (!token || isRefusal(subscription.error)) {
    return (
      <DeadLink error={subscription.error}>
        <ButtonLink to="/newsletter" variant="secondary">
          Sign up again
        </ButtonLink>
      </DeadLink>
    );
  }
  const isSubscribed = subscription.data?.subscribed;
  return (
    <MessagePage
      narrow
      icon={Newspaper}
      tone="good"
      title={isSubscribed ? "Your subscription" : "Confirm your subscription"}
      lead={isSubscribed ? "You get the newsletter already. You can change how." : "Nothing is sent until you confirm."}
    >
      <Loaded query={subscription}>
        {({ email, name, preferred_lang }) => (
          <Form
            fill
            submit={isSubscribed ? "Save" : "Confirm"}
            action={(field) =>
              api.call("POST /newsletter/confirm", { body: { token, name: field("name"), lang: field("lang") } })
            }
            onSuccess={setConfirmed}
          >
            <Input readOnly label="Email" value={email} />
            <Input
              name="name"
              label="Name"
              hint="Optional, for the greeting."
              autoComplete="name"
              maxLength={80}
              defaultValue={name ?? ""}
            />
            <LanguageSelect defaultValue={preferred_lang} />
          </Form>
        )}
      </Loaded>
    </MessagePage>
  );
}
