import type { ReactNode } from "react";

export function VisitsPage(): ReactNode {
  return null;
}
