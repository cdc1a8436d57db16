import { LANGUAGES } from "@tickwell/core/languages";
import type { ReactNode } from "react";
import { useApi } from "../../api/queries.ts";
import { formatCount } from "../../format/numbers.ts";
import { languageName } from "../../newsletter/language-select.tsx";
import { Badge } from "../../ui/badge.tsx";
import { COUNTS, countOf, type Newsletter } from "./newsletter.ts";

function Standing({ of }: { of: Newsletter["translations"][number] | undefined }): ReactNode {
  if (!of) return <Badge>Gets English</Badge>;
  if (of.is_outdated) return <Badge tone="danger">Outdated</Badge>;
  return of.reviewed ? <Badge tone="good">Reviewed</Badge> : <Badge tone="warning">Machine-made</Badge>;
}

interface Props {
  newsletter: Newsletter;
  chosen: string;
  onChoose: (lang: string) => void;
}

/** A button for each language, with how far its translation is and how many read it. */
export function Languages({ newsletter, chosen, onChoose }: Props): ReactNode {
  const counts = useApi(COUNTS).data;
  return (
    <div className="grid grid-cols-2 gap-2 sm:grid-cols-3 xl:grid-cols-5">
      {Object.keys(LANGUAGES).map((lang) => (
        <button
          key={lang}
          type="button"
          aria-pressed={lang === chosen}
          onClick={() => onChoose(lang)}
          className="cursor-pointer space-y-1.5 rounded-lg border p-2.5 text-left text-sm transition-colors hover:border-line-strong aria-pressed:border-accent aria-pressed:ring-1 aria-pressed:ring-accent"
        >
          <span className="flex flex-wrap items-baseline justify-between gap-x-2 font-medium">
            {languageName(lang)}{" "}
            {newsletter.status === "draft" && (
              <span className="text-xs font-normal text-muted">
                {formatCount(countOf(counts, ["subscribed"], lang), "reader")}
              </span>
            )}
          </span>{" "}
          {lang === "en" ? (
            <Badge>Original</Badge>
          ) : (
            <Standing of={newsletter.translations.find((each) => each.lang === lang)} />
          )}
        </button>
      ))}
    </div>
  );
}
