import { BookOpen, ChevronDown, LogOut, X } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Link, matchRoute, useLocation, useRouter } from "wouter";
import { type User, useFeatures } from "../api/session.ts";
import { useLogOut } from "../auth/log-out.ts";
import { Button } from "../ui/button.tsx";
import { Modal } from "../ui/dialog.tsx";
import { Brand, SkipLink, TopBar } from "./frame.tsx";
import { HOME } from "./home.ts";
import { preload } from "./lazy-page.tsx";
import { SECTIONS } from "./pages/page.ts";
import { PAGES } from "./pages.ts";
import { ThemeSwitch } from "./theme-switch.tsx";

const ITEM =
  "flex min-h-11 items-center gap-2.5 rounded-lg px-2.5 text-sm font-medium text-muted -outline-offset-2 transition-colors hover:bg-sunken hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent lg:min-h-8";

export function DashboardLayout({ user, children }: { user: User; children: ReactNode }): ReactNode {
  const [menuOpen, setMenuOpen] = useState(false);
  const closeMenu = () => setMenuOpen(false);
  return (
    <div className="lg:pl-60">
      <SkipLink />
      <aside
        aria-label="Sidebar"
        className="fixed inset-y-0 left-0 flex w-60 flex-col border-r bg-surface max-lg:hidden"
      >
        <div className="flex h-16 shrink-0 items-center px-5">
          <Brand to={HOME} />
        </div>
        <Navigation user={user} />
      </aside>
      <TopBar brand={<Brand to={HOME} />} button="Menu" onOpen={() => setMenuOpen(true)} />
      {menuOpen && (
        <Modal
          aria-label="Menu"
          onClose={closeMenu}
          closedby="any"
          className="ml-auto flex h-dvh max-h-none w-72 flex-col border-l motion-safe:transition-[translate] motion-safe:duration-200 motion-safe:starting:translate-x-full"
        >
          <div className="flex h-14 shrink-0 items-center justify-end px-1">
            <Button variant="ghost" icon={X} aria-label="Close" onClick={closeMenu} />
          </div>
          <Navigation user={user} onChoose={closeMenu} />
        </Modal>
      )}
      <main id="content" className="column space-y-6 py-6 lg:px-8 lg:py-8">
        {children}
      </main>
    </div>
  );
}

function Navigation({ user, onChoose }: { user: User; onChoose?: () => void }): ReactNode {
  const [path] = useLocation();
  const { parser } = useRouter();
  const logOut = useLogOut();
  const current = PAGES.find((page) => matchRoute(parser, page.path, path)[0]);
  const isOn = useFeatures();
  const list = useRef<HTMLElement>(null);
  // An admin's list is longer than the screen.
  useEffect(() => {
    const link = current && list.current?.querySelector<HTMLElement>("[aria-current]");
    const [box, place] = [list.current?.getBoundingClientRect(), link?.getBoundingClientRect()];
    if (box && place && place.bottom > box.bottom) list.current?.scrollBy(0, place.top - (box.top + box.bottom) / 2);
  }, [current]);
  const allowed = PAGES.filter((page) => isOn(page.feature) && (page.for !== "admins" || user.role === "admin"));

  return (
    <>
      <nav ref={list} aria-label="Main" className="flex-1 space-y-3 overflow-y-auto px-3 pb-3">
        {SECTIONS.map((section) => {
          const links = allowed.flatMap((page) => (page.menu?.section === section ? [{ page, ...page.menu }] : []));
          if (links.length === 0) return null;
          return (
            <details key={section} open className="group">
              <summary className="flex min-h-6 cursor-pointer list-none items-center justify-between rounded-sm px-2.5 text-xs text-muted -outline-offset-2">
                {section}
                <ChevronDown className="size-3.5 -rotate-90 group-open:rotate-0" />
              </summary>
              {links.map(({ page, label, icon: Icon }) => (
                <Link
                  key={page.path}
                  to={page.path.replace("/*?", "")}
                  aria-current={page === current ? "page" : undefined}
                  className={ITEM}
                  onPointerEnter={() => preload(page)}
                  onClick={onChoose}
                >
                  <Icon className="size-4" />
                  {label}
                </Link>
              ))}
            </details>
          );
        })}
      </nav>
      <div className="space-y-2 border-t p-3">
        <div className="flex items-center justify-between">
          <a href="/docs" className={ITEM}>
            <BookOpen className="size-4" />
            Docs
          </a>
          <ThemeSwitch />
        </div>
        <div className="flex items-center justify-between gap-2 pl-2.5">
          <p title={user.email} className="truncate text-sm">
            {user.email}
          </p>
          <Button
            variant="ghost"
            size="small"
            icon={LogOut}
            aria-label="Log out"
            title="Log out"
            busy={logOut.busy}
            onClick={() => logOut.run()}
          />
        </div>
      </div>
    </>
  );
}
