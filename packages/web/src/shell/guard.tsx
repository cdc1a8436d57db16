import type { ReactNode } from "react";
import { Redirect, useLocation } from "wouter";
import { useSession } from "../api/session.ts";
import { Loaded } from "../ui/loaded.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { HOME } from "./home.ts";
import type { Page } from "./pages/page.ts";

/** Sends away those whom a page is not for. That is a courtesy: it is the API that refuses them. */
export function Guard({ page, children }: { page: Page; children: ReactNode }): ReactNode {
  const [path] = useLocation();
  const session = useSession();
  const user = session.data?.user;

  if (page.for === "anyone") return children;
  if (page.for === "guests") return user ? <Redirect replace to={wantedPage()} /> : children;
  if (!session.data) {
    return (
      <>
        <PageHeader title="Tickwell is not answering" />
        <Loaded query={session}>{() => null}</Loaded>
      </>
    );
  }
  if (!user) return <Redirect replace to={`/login?${new URLSearchParams({ next: path + location.search })}`} />;
  return page.for === "admins" && user.role !== "admin" ? <Redirect replace to={HOME} /> : children;
}

/** Anyone can write a link with a `next`, so it counts only if it stays inside the app. */
function wantedPage(): string {
  const next = new URLSearchParams(location.search).get("next") ?? "";
  return /^(\/[\w-]+)+(\?.*)?$/.test(next) ? next : HOME;
}
