import type { Answer } from "@tickwell/client";
import { SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "wouter";
import { api } from "../../api/client.ts";
import { SESSION, useApi } from "../../api/queries.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Input, Search, Switch } from "../../ui/field.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Tabs } from "../../ui/tabs.tsx";
import { useAction } from "../../ui/use-action.ts";
import { requireNumber } from "../typed-numbers.ts";
import { Profiles } from "./profiles.tsx";

type Parameter = Answer<"GET /admin/parameters">["data"][number];
type Path = "/admin/parameters" | "/admin/report-parameters";

const TABS = [
  { value: "service", label: "Service" },
  { value: "reports", label: "Reports" },
  { value: "profiles", label: "Profiles" },
];

export function ParametersPage(): ReactNode {
  const [query, setQuery] = useSearchParams();
  const tab = TABS.find(({ value }) => value === query.get("tab"))?.value ?? "service";
  return (
    <>
      <PageHeader title="Parameters" lead="Every node follows a change within a second, without a restart." />
      <Tabs label="Parameters" options={TABS} value={tab} onChange={(tab) => setQuery({ tab }, { replace: true })}>
        {tab === "profiles" ? (
          <Profiles />
        ) : (
          <Parameters path={tab === "reports" ? "/admin/report-parameters" : "/admin/parameters"} />
        )}
      </Tabs>
    </>
  );
}

function Parameters({ path }: { path: Path }): ReactNode {
  const [search, setSearch] = useState("");
  const words = search.toLowerCase().split(/\s+/);
  const isWanted = ({ name, description }: Parameter): boolean =>
    words.every((word) => `${name} ${description}`.toLowerCase().includes(word));
  return (
    <Card>
      <Search
        label="Search parameters"
        placeholder="Search by name or purpose"
        className="max-w-sm"
        value={search}
        onChange={setSearch}
      />
      <Loaded query={useApi(`GET ${path}`)}>
        {({ data }) =>
          data.some(isWanted) ? (
            <ul className="-mb-4 divide-y">
              {data.filter(isWanted).map((parameter) => (
                <ParameterRow key={parameter.name} path={path} parameter={parameter} />
              ))}
            </ul>
          ) : (
            <EmptyState icon={SearchX} title="No parameter matches">
              Try another word, or another tab.
            </EmptyState>
          )
        }
      </Loaded>
    </Card>
  );
}

/** What a change can destroy, if anything. */
function riskOf({ name, value, default: usual }: Parameter, wanted: string | boolean | null): string | undefined {
  if (name === "billing_currency") return "Amounts are not converted: each keeps its number in the new currency.";
  const days = wanted ? Number(String(wanted).replaceAll(/\D/g, "")) : Number(usual);
  if (name.endsWith("_retention_days") && !(days >= Number(value ?? Number.POSITIVE_INFINITY))) {
    return "The nightly job will then delete, for good, whatever is older than that.";
  }
  return undefined;
}

function ParameterRow({ path, parameter }: { path: Path; parameter: Parameter }): ReactNode {
  const { name, value, default: usual, is_set, accepts, description, problem } = parameter;
  const [typed, setTyped] = useState<string>();
  const stored = String(value ?? "");
  const save = useAction(
    async (wanted: string | boolean | null) => {
      const isNumber = typeof usual === "number" && typeof wanted === "string";
      return api.call(`PATCH ${path}`, { body: { [name]: isNumber ? requireNumber(name, wanted) : wanted } });
    },
    {
      confirm(wanted) {
        const text = riskOf(parameter, wanted);
        return text ? { title: `Set ${name} to ${wanted ?? usual}?`, text, action: "Change it" } : undefined;
      },
      success: (_, wanted) => `${name} was ${wanted === null ? "reset" : "saved"}.`,
      refresh: [`GET ${path}`, "GET /admin/system-mode", SESSION],
      onSuccess: () => setTyped(undefined),
    },
  );
  const isEdited = typed !== undefined && typed !== stored;

  return (
    <li className="flex flex-wrap items-center gap-x-6 gap-y-2 py-4">
      <div className="min-w-0 flex-1 basis-72 text-sm">
        <p className="flex flex-wrap items-center gap-2 font-medium">
          <code className="wrap-anywhere">{name}</code>
          {is_set && <Badge tone="info">Default: {String(usual ?? "none")}</Badge>}
        </p>
        <p className="mt-1 text-muted">
          {plain(description)}{" "}
          {typeof usual !== "boolean" &&
            `It must be ${plain(accepts).replaceAll(/\d{4,}/g, (digits) => formatNumber(Number(digits)))}.`}
        </p>
        {problem && <p className="mt-1 wrap-anywhere text-danger">{problem}. Running nodes keep what they had.</p>}
      </div>
      <form
        className="flex w-full items-center gap-2 sm:w-64"
        onSubmit={(event) => {
          event.preventDefault();
          if (isEdited) save.run(typed.trim() || null);
        }}
      >
        {typeof usual === "boolean" ? (
          <Switch
            hideLabel
            label={name}
            className="mr-auto"
            checked={value === true}
            onChange={() => save.run(value !== true)}
          />
        ) : (
          <Input
            code
            hideLabel
            label={name}
            className="flex-1"
            placeholder="Not set"
            inputMode={typeof usual === "number" ? "numeric" : undefined}
            value={typed ?? stored}
            onChange={(event) => setTyped(event.target.value)}
          />
        )}
        <div className="flex w-18 justify-end">
          {isEdited ? (
            <Button type="submit" size="small" aria-label={`Save ${name}`} busy={save.busy}>
              Save
            </Button>
          ) : (
            is_set && (
              <Button
                variant="ghost"
                size="small"
                aria-label={`Reset ${name}`}
                busy={save.busy}
                onClick={() => save.run(null)}
              >
                Reset
              </Button>
            )
          )}
        </div>
      </form>
    </li>
  );
}

/** The descriptions are written in Markdown, for the manual. */
function plain(markdown: string): string {
  return markdown.replaceAll(/\[([^\]]*)\]\([^)]*\)/g, "$1").replaceAll("`", "");
}
