import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { Session } from "../../api/queries.ts";

export interface Page {
  /** Under /app. One that ends in `/*?` also takes every path below it. */
  path: string;
  /** "guests" are those who are not logged in. */
  for: "anyone" | "guests" | "users" | "admins";
  /** It is there only while the operator has this switched on. */
  feature?: Session["features"][number];
  /** A page with one is in the sidebar, in the order of its table. */
  menu?: { section: (typeof SECTIONS)[number]; label: string; icon: LucideIcon };
  load: () => Promise<ComponentType>;
}

export const SECTIONS = ["Data", "Analysis", "Account", "Command centre", "Back office"] as const;
