import { type ReactNode, useState } from "react";
import { Input, Switch } from "../ui/field.tsx";

/** Not `type="email"`: browsers refuse or rewrite some real addresses, and the API says what is wrong with a bad one. */
export function EmailInput(): ReactNode {
  return (
    <Input
      label="Email"
      name="email"
      inputMode="email"
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      required
    />
  );
}

/** It can be shown, in place of being typed twice. */
export function NewPasswordInput(): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <>
      <Input
        label="New password"
        hint="At least 8 characters. A few unrelated words make a good one."
        name="password"
        type={shown ? "text" : "password"}
        autoComplete="new-password"
        autoCapitalize="none"
        spellCheck={false}
        minLength={8}
        required
      />
      <Switch label="Show it" checked={shown} onChange={(event) => setShown(event.target.checked)} />
    </>
  );
}
