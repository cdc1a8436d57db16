import type { ReactNode } from "react";
import logo from "../ui/logo.svg";
import { Panel } from "../ui/panel.tsx";

const NAV_LINK = "rounded-lg px-3 py-3 text-sm font-medium text-muted hover:text-ink";

export function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="glow flex min-h-dvh flex-col">
      <a href="#content" className="link fixed -top-20 left-4 z-10 bg-surface p-3 focus:top-3">
        Skip to content
      </a>
      <header className="column flex h-18 items-center justify-between">
        <a href="/app/" className="flex items-center gap-2.5 rounded-lg text-lg font-semibold tracking-tight">
          <img src={logo} alt="" className="size-8" />
          Tickwell
        </a>
        <nav aria-label="Main" className="-mr-3 flex">
          <a href="/app/#plans" className={NAV_LINK}>
            Plans
          </a>
          <a href="/app/#billing" className={NAV_LINK}>
            Billing
          </a>
        </nav>
      </header>
      <main id="content" className="flex-1">
        <Panel>{children}</Panel>
      </main>
      <footer className="border-t">
        <div className="column flex flex-wrap justify-between gap-x-8 gap-y-1 py-7 text-sm text-muted">
          <p>Tickwell · one USD price per crypto asset</p>
          <p>Payments are handled by Stripe.</p>
        </div>
      </footer>
    </div>
  );
}
