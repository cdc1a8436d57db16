import { LANGUAGES } from "@tickwell/core/languages";
import { useState } from "react";
import { api } from "../../api/client.ts";
import { queries } from "../../api/queries.ts";
import { type Newsletter, ROUTE } from "./newsletter.ts";

type Values = Pick<Newsletter, "subject" | "body_html" | "sender_id">;

interface Editions {
  valuesOf(lang: string): Values;
  change(lang: string, changes: Partial<Values>): void;
  forget(lang: string): void;
  save(lang: string): Promise<void>;
  /** Each language that has been typed in. */
  saveAll(except?: string): Promise<void>;
}

/** What is typed is kept for each language until it is saved, so that looking at another loses nothing. */
export function useEditions(newsletter: Newsletter): Editions {
  const [edits, setEdits] = useState<Record<string, Partial<Values> | undefined>>({});
  const { id, template_id, translations } = newsletter;

  function valuesOf(lang: string): Values {
    const { subject, body_html } = translations.find((each) => each.lang === lang) ?? newsletter;
    return { subject, body_html, sender_id: newsletter.sender_id, ...edits[lang] };
  }

  async function save(lang: string): Promise<void> {
    const { sender_id, ...words } = valuesOf(lang);
    const saved = await (lang === "en"
      ? api.call("PUT /admin/newsletters/{id}", { path: { id }, body: { ...words, sender_id, template_id } })
      : api.call("PUT /admin/newsletters/{id}/translations/{lang}", { path: { id, lang }, body: words }));
    queries.setQueriesData({ queryKey: [ROUTE, { path: { id } }] }, saved);
    // Unless more has been typed meanwhile.
    setEdits((now) => (now[lang] === edits[lang] ? { ...now, [lang]: undefined } : now));
  }

  return {
    valuesOf,
    forget: (lang) => setEdits((now) => ({ ...now, [lang]: undefined })),
    save,
    change: (lang, changes) => setEdits({ ...edits, [lang]: { ...edits[lang], ...changes } }),
    async saveAll(except) {
      // The original first, or it would outdate the translations.
      for (const lang of Object.keys(LANGUAGES)) if (edits[lang] && lang !== except) await save(lang);
    },
  };
}
