import type { ReactNode } from "react";

export function ConfirmPage(): ReactNode {
  return null;
}
