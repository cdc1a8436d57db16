import type { ReactNode } from "react";
import { Link } from "wouter";
import { useFeatures, useUser } from "../api/session.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Brand, SimulatedLabel, SkipLink } from "./frame.tsx";
import { HOME } from "./home.ts";
import { ThemeSwitch } from "./theme-switch.tsx";

const NAV_LINK = "rounded-lg px-2 py-3 text-sm font-medium text-muted transition-colors hover:text-ink sm:px-3";

const FOOTER_LINKS = [
  { feature: "support", to: "/support", label: "Support" },
  { feature: "leads", to: "/demo", label: "Ask for a demo" },
  { feature: "partners", to: "/partners", label: "Partners" },
  { feature: "newsletters", to: "/newsletter", label: "Newsletter" },
  { feature: "impact_map", to: "/impact", label: "Impact" },
] as const;

export function PublicLayout({ children }: { children: ReactNode }): ReactNode {
  const user = useUser();
  const isOn = useFeatures();
  const links = FOOTER_LINKS.filter(({ feature }) => isOn(feature));
  return (
    <div className="glow flex min-h-dvh flex-col">
      <header>
        <SkipLink />
        <SimulatedLabel />
        <div className="column flex h-18 items-center justify-between">
          <Brand to="/" />
          <nav aria-label="Main" className="flex items-center">
            <a href="/app/#plans" className={`${NAV_LINK} max-sm:hidden`}>
              Plans
            </a>
            <a href="/app/#billing" className={`${NAV_LINK} max-sm:hidden`}>
              Billing
            </a>
            <a href="/docs" className={NAV_LINK}>
              Docs
            </a>
            <Link to="/status" className={NAV_LINK}>
              Status
            </Link>
            <ButtonLink to={user ? HOME : "/login"} variant="secondary" size="small" className="ml-1 sm:ml-3">
              {user ? "Dashboard" : "Log in"}
            </ButtonLink>
          </nav>
        </div>
      </header>
      <main id="content" className="flex-1">
        {children}
      </main>
      <footer className="border-t">
        {links.length > 0 && (
          <nav aria-label="More" className="column -mb-4 flex flex-wrap gap-x-6 pt-4">
            {links.map(({ to, label }) => (
              <Link
                key={to}
                to={to}
                className="rounded-sm py-2 text-sm font-medium text-muted transition-colors hover:text-ink"
              >
                {label}
              </Link>
            ))}
          </nav>
        )}
        <div className="column flex flex-wrap items-center gap-x-8 gap-y-2 py-6 text-sm text-muted">
          <p className="mr-auto">Tickwell · one USD price per crypto asset</p>
          <p className="max-sm:mr-auto">Payments are handled by Stripe.</p>
          <ThemeSwitch />
        </div>
      </footer>
    </div>
  );
}
