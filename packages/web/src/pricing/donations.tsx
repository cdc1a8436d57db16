import { Heart } from "lucide-react";
import type { ReactNode } from "react";
import { track } from "../visits/beacon.ts";
import type { Catalogue } from "./queries.ts";

export function Donations({ urls }: { urls: Catalogue["donation_urls"] }): ReactNode {
  if (urls.once === null && urls.monthly === null) return null;
  return (
    <section aria-label="Donations" className="flex flex-wrap justify-center gap-x-6 gap-y-3 text-sm text-muted">
      <p className="flex items-center justify-center gap-2 max-sm:w-full">
        <Heart className="size-4" /> Want to support Tickwell without a plan?
      </p>
      {urls.once !== null && (
        <a href={urls.once} className="link" onClick={() => track("donation_started", "once")}>
          Donate once
        </a>
      )}
      {urls.monthly !== null && (
        <a href={urls.monthly} className="link" onClick={() => track("donation_started", "monthly")}>
          Donate monthly
        </a>
      )}
    </section>
  );
}
