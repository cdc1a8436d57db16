import type { ReactNode } from "react";

export function LinkedTicketPage(): ReactNode {
  return null;
}

export function OwnTicketPage(): ReactNode {
  return null;
}
