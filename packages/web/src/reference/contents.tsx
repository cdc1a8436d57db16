import { ChevronRight } from "lucide-react";
import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from "react";
import { Search } from "../ui/field.tsx";
import { type Entry, matches, type Reference } from "./document.ts";
import { Method } from "./method.tsx";

/** A route's name counts before its small print. */
function find({ chapters }: Reference, search: string): Entry[] {
  const entries = chapters.flatMap((chapter) => chapter.entries);
  const byName = entries.filter((entry) => matches(search, entry.method, entry.path, entry.summary, entry.tags?.[0]));
  const byText = entries.filter(({ path, summary, description, parameters = [] }) =>
    matches(search, path, summary, description, ...parameters.map((each) => `${each.name} ${each.schema.enum ?? ""}`)),
  );
  return [...new Set([...byName, ...byText])];
}

/** The search box, and a link to every page. `place` is the address's fragment. */
export function Contents({ reference, place }: { reference: Reference; place: string }): ReactNode {
  const [search, setSearch] = useState("");
  const nav = useRef<HTMLElement>(null);

  useEffect(() => {
    function jumpToSearch(event: KeyboardEvent): void {
      if (event.key !== "/" || (event.target as Element).matches("input, textarea, select")) return;
      event.preventDefault();
      nav.current?.querySelector("input")?.focus();
    }
    addEventListener("keydown", jumpToSearch);
    return () => removeEventListener("keydown", jumpToSearch);
  }, []);

  function openFirst(event: SyntheticEvent): void {
    event.preventDefault();
    if (search.trim()) nav.current?.querySelector("a")?.click();
  }

  const link = (to: string, children: ReactNode): ReactNode => (
    <li key={to}>
      <a
        href={`#${to}`}
        aria-current={place === to || place.startsWith(`${to}/`) ? "page" : undefined}
        className="flex min-h-10 items-center gap-2.5 rounded-lg px-2.5 py-1.5 text-sm text-muted -outline-offset-2 hover:bg-sunken hover:text-ink aria-[current]:bg-sunken aria-[current]:font-medium aria-[current]:text-ink lg:min-h-8"
      >
        {children}
      </a>
    </li>
  );
  const entryLink = ({ operationId, method, summary, path }: Entry): ReactNode =>
    link(
      operationId,
      <>
        <Method method={method} />
        <span className="min-w-0">
          {summary}
          {search.trim() && <code className="block truncate text-xs">{path}</code>}
        </span>
      </>,
    );

  const codes = Object.entries(reference.errors).filter(([code, { status }]) =>
    matches(search, code, `${status} error`),
  );
  const found = search.trim()
    ? [
        ...find(reference, search).map(entryLink),
        ...codes.map(([code]) =>
          link(
            `errors/${code}`,
            <>
              <Method method="ERROR" />
              {code}
            </>,
          ),
        ),
      ]
    : undefined;

  return (
    <nav ref={nav} aria-label="Reference" className="space-y-3">
      <form onSubmit={openFirst}>
        <Search
          label="Search the reference"
          placeholder="Search routes and errors"
          aria-keyshortcuts="/"
          value={search}
          onChange={setSearch}
        />
      </form>
      <p role="status" className="px-2.5 text-xs text-muted empty:hidden">
        {found && (found.length > 0 ? `${found.length} found.` : "Nothing matches. Try a path, such as /price.")}
      </p>
      <ul>{found ?? [link("", "Overview"), link("errors", "Errors")]}</ul>
      <div>
        {!found &&
          reference.chapters.map(({ name, entries }, index) => (
            <details
              key={name}
              open={entries.some(({ operationId }) => operationId === place) || (index === 0 && place === "")}
              className="group"
            >
              <summary className="flex min-h-10 cursor-pointer list-none items-center justify-between rounded-lg px-2.5 text-sm font-medium -outline-offset-2 hover:bg-sunken lg:min-h-9">
                {name}
                <ChevronRight className="size-4 text-muted transition-transform group-open:rotate-90" />
              </summary>
              <ul className="pb-2">{entries.map(entryLink)}</ul>
            </details>
          ))}
      </div>
    </nav>
  );
}
