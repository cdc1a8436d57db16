import type { ReactNode } from "react";

export function SubscribePage(): ReactNode {
  return null;
}
