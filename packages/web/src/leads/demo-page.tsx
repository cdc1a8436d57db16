import type { ReactNode } from "react";

export function DemoPage(): ReactNode {
  return null;
}
