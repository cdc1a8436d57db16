// What the applicant's page and the command centre's share.
import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { Badge } from "../ui/badge.tsx";

export type Progress = Answer<"POST /partner/status">;

export const STATUSES = { pending: "Pending", approved: "Approved", rejected: "Rejected", onboarded: "Onboarded" };
export const TONES = { pending: "warning", approved: "info", rejected: "neutral", onboarded: "good" } as const;
export const CONNECTIONS = { privatelink: "PrivateLink", peering: "VPC peering", "privatelink,peering": "Both" };
export const VOLUMES = {
  ...{ unknown: "Not sure", "under-100k": "Under 100,000", "100k-1m": "100,000 to 1 million" },
  ...{ "1m-10m": "1 to 10 million", "10m-plus": "Over 10 million" },
};

export function Status({ status }: Pick<Progress, "status">): ReactNode {
  return (
    <Badge dot tone={TONES[status]}>
      {STATUSES[status]}
    </Badge>
  );
}

export function Steps({ steps }: Pick<Progress, "steps">): ReactNode {
  return [...new Set(steps.map(({ connection }) => connection))].map((kind) => (
    <section key={kind} className="space-y-3">
      <h2 className="font-semibold">Connecting by {CONNECTIONS[kind]}</h2>
      <ol className="list-decimal space-y-3 pl-5 text-sm">
        {steps
          .filter(({ connection }) => connection === kind)
          .map(({ text, command }) => (
            <li key={text} className="wrap-anywhere">
              {text}
              {command && (
                <code className="mt-2 block rounded-lg bg-code p-3 text-xs/5 text-code-ink select-all">{command}</code>
              )}
            </li>
          ))}
      </ol>
    </section>
  ));
}
