import { LANGUAGES } from "@tickwell/core/languages";
import type { ComponentProps, ReactNode } from "react";
import { Select } from "../ui/field.tsx";

export function languageName(lang: string): string {
  return new Intl.DisplayNames("en", { type: "language" }).of(lang) ?? lang;
}

export function LanguageSelect(props: Partial<ComponentProps<typeof Select>>): ReactNode {
  return (
    <Select name="lang" label="Language" {...props}>
      {Object.entries(LANGUAGES).map(([code, name]) => (
        <option key={code} value={code} lang={code}>
          {name}
        </option>
      ))}
    </Select>
  );
}
