import type { ReactNode } from "react";

/** Holds the place of what is loading. `className` gives it that size and shape. */
export function Skeleton({ className }: { className: string }): ReactNode {
  return <div aria-hidden className={`bg-sunken motion-safe:animate-pulse ${className}`} />;
}
