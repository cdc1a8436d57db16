import { useQuery } from "@tanstack/react-query";
import { SearchX, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { api } from "../api/client.ts";
import { useUser } from "../api/session.ts";
import { SkipLink, TopBar } from "../shell/frame.tsx";
import { HOME } from "../shell/home.ts";
import { ThemeSwitch } from "../shell/theme-switch.tsx";
import { Button, ButtonLink } from "../ui/button.tsx";
import { ConfirmProvider } from "../ui/confirm.tsx";
import { Modal } from "../ui/dialog.tsx";
import { Loaded } from "../ui/loaded.tsx";
import logo from "../ui/logo.svg";
import { MessagePage } from "../ui/message-page.tsx";
import { Contents } from "./contents.tsx";
import { CredentialsProvider } from "./credentials.tsx";
import { type Reference, readReference } from "./document.ts";
import { EntryPage } from "./entry-page.tsx";
import { ErrorsPage } from "./errors-page.tsx";
import { OverviewPage } from "./overview-page.tsx";

/** The address's fragment: an operation's id, "errors", "errors/CODE", or nothing for the overview. */
function usePlace(): string {
  const [place, setPlace] = useState(location.hash === "#content" ? "" : location.hash.slice(1));
  useEffect(() => {
    function follow(): void {
      // The skip link moves the focus, and stays on the page.
      if (location.hash === "#content") return;
      scrollTo(0, 0);
      setPlace(location.hash.slice(1));
    }
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return place;
}

/** /docs. It has a layout of its own, since its contents take the sidebar. */
export function ReferencePage(): ReactNode {
  const place = usePlace();
  const user = useUser();
  const [isMenuOpen, setMenuOpen] = useState(false);
  const closeMenu = () => setMenuOpen(false);
  const query = useQuery({
    queryKey: ["reference"],
    queryFn: async ({ signal }) => readReference(await api.call("GET /openapi.json", { signal })),
    staleTime: Number.POSITIVE_INFINITY,
  });
  const contents = query.data && <Contents reference={query.data} place={place} />;

  return (
    <div className="lg:pl-76">
      <SkipLink />
      <aside
        aria-label="Sidebar"
        className="fixed inset-y-0 left-0 flex w-76 flex-col border-r bg-surface max-lg:hidden"
      >
        <div className="flex h-16 shrink-0 items-center px-5">
          <Brand />
        </div>
        <Sidebar isLoggedIn={user !== null}>{contents}</Sidebar>
      </aside>
      <TopBar brand={<Brand />} button="Contents" onOpen={() => setMenuOpen(true)} />
      {isMenuOpen && (
        <Modal
          aria-label="Contents"
          closedby="any"
          className="ml-auto flex h-dvh max-h-none w-80 flex-col border-l"
          onClose={closeMenu}
          onClick={({ target }) => (target as Element).closest("a") && closeMenu()}
        >
          <div className="flex h-14 shrink-0 items-center justify-end px-1">
            <Button variant="ghost" icon={X} aria-label="Close" onClick={closeMenu} />
          </div>
          <Sidebar isLoggedIn={user !== null}>{contents}</Sidebar>
        </Modal>
      )}
      <main id="content" className="column space-y-8 py-6 lg:px-10 lg:py-10">
        <CredentialsProvider>
          <ConfirmProvider key={place}>
            <Loaded query={query}>{(reference) => <Page reference={reference} place={place} />}</Loaded>
          </ConfirmProvider>
        </CredentialsProvider>
      </main>
    </div>
  );
}

function Brand(): ReactNode {
  return (
    <a href="/app/" className="flex items-center gap-2.5 rounded-lg text-lg font-semibold tracking-tight">
      <img src={logo} alt="" className="size-7" />
      Tickwell <span className="font-normal text-muted">API</span>
    </a>
  );
}

function Sidebar({ isLoggedIn, children }: { isLoggedIn: boolean; children: ReactNode }): ReactNode {
  return (
    <>
      <div className="relative flex-1 overflow-y-auto px-3 pt-1 pb-3">{children}</div>
      <div className="flex items-center justify-between border-t p-3">
        <ButtonLink variant="secondary" size="small" href={`/app${isLoggedIn ? HOME : "/login"}`}>
          {isLoggedIn ? "Dashboard" : "Log in"}
        </ButtonLink>
        <ThemeSwitch />
      </div>
    </>
  );
}

function Page({ reference, place }: { reference: Reference; place: string }): ReactNode {
  const [name, code] = place.split("/");
  if (name === "") return <OverviewPage reference={reference} />;
  if (name === "errors") return <ErrorsPage reference={reference} chosen={code} />;
  const entry = reference.chapters.flatMap(({ entries }) => entries).find(({ operationId }) => operationId === name);
  if (entry) return <EntryPage entry={entry} errors={reference.errors} />;
  return (
    <MessagePage icon={SearchX} tone="neutral" title="No such route" lead="The reference has no page at this address.">
      <ButtonLink href="#">Go to the overview</ButtonLink>
    </MessagePage>
  );
}
