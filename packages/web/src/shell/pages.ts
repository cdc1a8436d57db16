import { ADMIN_PAGES } from "./pages/admin.ts";
import { CUSTOMER_PAGES } from "./pages/customer.ts";
import type { Page } from "./pages/page.ts";
import { PUBLIC_PAGES } from "./pages/public.ts";

/** The first whose path matches is shown, so `/support/ticket` comes before `/support/:number`. */
export const PAGES: Page[] = [...PUBLIC_PAGES, ...CUSTOMER_PAGES, ...ADMIN_PAGES];

/** Outside /app, with a layout of its own. */
export const REFERENCE: Page = {
  path: "/docs",
  for: "anyone",
  load: async () => (await import("../reference/reference-page.tsx")).ReferencePage,
};
