import type { ReactNode } from "react";

export function PartnerStatusPage(): ReactNode {
  return null;
}
