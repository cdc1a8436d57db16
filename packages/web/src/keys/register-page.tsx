import { useMutation } from "@tanstack/react-query";
import { KeyRound } from "lucide-react";
import { type FormEvent, type ReactNode, useRef, useState } from "react";
import { post } from "../api/request.ts";
import { Button } from "../ui/button.tsx";
import { Field } from "../ui/field.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { Notice } from "../ui/notice.tsx";
import { NewKey } from "./new-key.tsx";

export function RegisterPage(): ReactNode {
  const [email, setEmail] = useState("");
  // A second submit would be refused as a repeat, and its refusal would hide the first one's key.
  const asked = useRef(false);
  const { data, error, isPending, mutate } = useMutation({
    mutationFn: () => post<{ api_key: string }>("/api/v1/users/register", { email }),
    onError: () => {
      asked.current = false;
    },
  });

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!asked.current) mutate();
    asked.current = true;
  }

  if (data) {
    return (
      <MessagePage icon={KeyRound} tone="good" title="Here is your free key" lead="It is ready to use.">
        <NewKey apiKey={data.api_key}>It is shown only this once, and is never mailed.</NewKey>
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
      <form className="space-y-4" onSubmit={submit}>
        <Field label="Email">
          {(id) => (
            <input
              id={id}
              className="control"
              type="email"
              autoComplete="email"
              required
              value={email}
              onChange={(event) => setEmail(event.target.value)}
            />
          )}
        </Field>
        {error && <Notice tone="danger">{error.message}</Notice>}
        <Button type="submit" busy={isPending} className="max-sm:w-full">
          Create my key
        </Button>
      </form>
    </MessagePage>
  );
}
