import { type ReactNode, useEffect, useRef } from "react";
import { Badge } from "../ui/badge.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { Code } from "./code.tsx";
import type { Reference } from "./document.ts";
import { exampleText } from "./example.ts";
import { toneOf } from "./method.tsx";
import { Words } from "./prose.tsx";

const LEAD =
  "An error is `application/problem+json`. Branch on its `code`, and show its `detail` to people. A 429 or a 503 comes with `Retry-After`, in seconds. CoinGecko's routes keep CoinGecko's shapes.";

/** `chosen` is the code that a link led to. */
export function ErrorsPage({ reference, chosen }: { reference: Reference; chosen: string | undefined }): ReactNode {
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    row.current?.focus({ preventScroll: true });
    row.current?.scrollIntoView({ block: "center" });
  }, []);
  const errors = Object.entries(reference.errors).sort(([, a], [, b]) => a.status - b.status);

  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader title="Errors" lead={<Words text={LEAD} />} />
      <Code label="Example error" text={exampleText(reference.components.schemas.Problem ?? {})} />
      <ul aria-label="Error codes" className="card divide-y overflow-hidden">
        {errors.map(([code, { status, meaning, action }]) => (
          <li
            key={code}
            ref={code === chosen ? row : undefined}
            tabIndex={-1}
            className={`grid gap-x-6 gap-y-2 p-4 -outline-offset-2 sm:grid-cols-[13rem_1fr] sm:p-5 ${code === chosen ? "bg-accent-soft" : ""}`}
          >
            <h2 className="flex h-6 items-center gap-2 font-mono text-sm font-semibold">
              <Badge tone={toneOf(status)}>{status}</Badge> {code}
            </h2>
            <div className="space-y-1.5 text-sm/relaxed">
              <p className="text-muted">
                <Words text={meaning} />
              </p>
              <p>
                <Words text={action} />
              </p>
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
