import type { ReactNode } from "react";
import { ButtonLink } from "../ui/button.tsx";
import { PageTitle } from "../ui/page-header.tsx";
import { Code } from "./code.tsx";
import type { Reference } from "./document.ts";
import { Part, Prose, Words } from "./prose.tsx";

export function OverviewPage({ reference: { info, chapters, components } }: { reference: Reference }): ReactNode {
  return (
    <div className="max-w-3xl space-y-10">
      <div className="space-y-4">
        <PageTitle title="API reference" className="text-3xl" />
        <Prose text={info.description} />
        <Code
          label="Your first request"
          text={`curl '${location.origin}/price?asset=BTC' \\\n  -H "Authorization: Bearer $KEY"`}
        />
        <div className="flex flex-wrap gap-2">
          <ButtonLink href="#getPrice">Try it here</ButtonLink>
          <ButtonLink variant="secondary" href="/app/keys">
            Get a key
          </ButtonLink>
          <ButtonLink variant="secondary" href="/openapi.json">
            OpenAPI 3.1 document
          </ButtonLink>
        </div>
      </div>
      <Part title="Credentials">
        <ul className="list-disc space-y-2 pl-5 text-sm/relaxed text-muted">
          {Object.entries(components.securitySchemes).map(([name, { description }]) => (
            <li key={name}>
              <Words text={description} />
            </li>
          ))}
        </ul>
      </Part>
      <Part title="Chapters">
        <ul className="grid gap-3 sm:grid-cols-2">
          {chapters.map(({ name, description, entries }) => (
            <li key={name}>
              <a
                href={`#${entries[0]?.operationId}`}
                className="card block h-full p-4 transition-colors hover:border-line-strong"
              >
                <span className="text-sm font-semibold">{name}</span>
                <span className="mt-1 block text-sm/relaxed text-muted">
                  <Words text={description} />
                </span>
              </a>
            </li>
          ))}
        </ul>
      </Part>
    </div>
  );
}
