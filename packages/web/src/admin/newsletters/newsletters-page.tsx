import type { ReactNode } from "react";

export function NewslettersPage(): ReactNode {
  return null;
}
