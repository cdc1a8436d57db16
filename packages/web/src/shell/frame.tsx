// What both layouts have.
import { FlaskConical, Menu } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useSession } from "../api/session.ts";
import { Button } from "../ui/button.tsx";
import logo from "../ui/logo.svg";

export function SkipLink(): ReactNode {
  return (
    <a href="#content" className="link fixed -top-20 left-4 z-30 bg-surface p-3 focus:top-3">
      Skip to content
    </a>
  );
}

export function Brand({ to }: { to: string }): ReactNode {
  return (
    <Link to={to} className="flex shrink-0 items-center gap-2.5 rounded-lg text-lg font-semibold tracking-tight">
      <img src={logo} alt="" className="size-7" />
      Tickwell
    </Link>
  );
}

export function SimulatedLabel(): ReactNode {
  if (!useSession().data?.simulated) return null;
  return (
    <p className="flex items-center justify-center gap-2 bg-warning-soft px-4 py-1.5 text-xs text-warning">
      <FlaskConical className="size-3.5 shrink-0" />
      <span>
        <strong className="font-semibold">Simulated data.</strong> These are not real market prices.
      </span>
    </p>
  );
}

/** The top of a page with a sidebar. On a narrow screen, `button` opens what the sidebar holds. */
export function TopBar({ brand, button, onOpen }: { brand: ReactNode; button: string; onOpen: () => void }): ReactNode {
  return (
    <header className="sticky top-0 z-20">
      <div className="flex h-14 items-center justify-between border-b bg-surface px-4 sm:px-6 lg:hidden">
        {brand}
        <Button variant="ghost" icon={Menu} aria-haspopup="dialog" className="-mr-3" onClick={onOpen}>
          {button}
        </Button>
      </div>
      <SimulatedLabel />
    </header>
  );
}
