import type { ReactNode } from "react";

const [WIDTH, HEIGHT] = [100, 30];

/** The shape of a series, in the text's colour. A null is a gap. It is decoration, so say the figure beside it. */
export function Sparkline({ values, className }: { values: readonly (number | null)[]; className: string }): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      preserveAspectRatio="none"
      className={`overflow-visible ${className}`}
    >
      <path
        d={pathOf(values)}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.5}
        strokeLinecap="round"
        strokeLinejoin="round"
        vectorEffect="non-scaling-stroke"
      />
    </svg>
  );
}

function pathOf(values: readonly (number | null)[]): string {
  const known = values.filter((value) => value !== null);
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const steps = values.map((value, place) => {
    if (value === null) return "";
    const x = (WIDTH * place) / Math.max(1, values.length - 1);
    const y = HEIGHT * (high === low ? 0.5 : (high - value) / (high - low));
    const point = `${x.toFixed(1)} ${y.toFixed(1)}`;
    // "h0" makes a dot of a point that has no neighbour.
    return typeof values[place - 1] === "number" ? `L${point}` : `M${point}h0`;
  });
  return steps.join("");
}
