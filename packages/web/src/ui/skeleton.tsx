import type { ReactNode } from "react";

/** Holds the place of what is loading. `className` gives it that size and shape. */
export function Skeleton({ className }: { className: string }): ReactNode {
  return <div aria-hidden className={`bg-sunken motion-safe:animate-pulse ${className}`} />;
}

export function SkeletonRows(): ReactNode {
  return (
    <div className="space-y-3">
      {["w-full", "w-11/12", "w-2/3"].map((width) => (
        <Skeleton key={width} className={`h-8 rounded-lg ${width}`} />
      ))}
    </div>
  );
}
