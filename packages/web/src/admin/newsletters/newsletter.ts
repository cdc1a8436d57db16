import type { Answer } from "@tickwell/client";

export const ROUTE = "GET /admin/newsletters/{id}";
export const COUNTS = "GET /admin/newsletter-subscribers/counts";
export const BODY_HINT =
  "Plain text or HTML, with {{name}}, {{email}} and {{unsubscribe_url}}. A link to unsubscribe is always added.";

export type Newsletter = Answer<typeof ROUTE>;

export const pathOfNewsletter = ({ id }: { id: string }): string => `/admin/newsletters/issues/${id}`;

/** How many subscribers have that status, and that language if one is given. */
export function countOf(counts: Answer<typeof COUNTS> | undefined, statuses: string[], lang?: string): number {
  const rows = counts?.data.filter((row) => statuses.includes(row.status) && row.lang === (lang ?? row.lang)) ?? [];
  return rows.reduce((sum, { count }) => sum + count, 0);
}
