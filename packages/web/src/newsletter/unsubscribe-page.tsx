import type { ReactNode } from "react";

export function UnsubscribePage(): ReactNode {
  return null;
}
