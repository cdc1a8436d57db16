import type { ReactNode } from "react";

export function ApplyPage(): ReactNode {
  return null;
}
