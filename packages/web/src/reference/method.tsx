import type { ReactNode } from "react";
import { TONES, type Tone } from "../ui/tones.tsx";

const BY_METHOD: Record<string, Tone> = {
  GET: "good",
  POST: "info",
  PUT: "warning",
  PATCH: "warning",
  DELETE: "danger",
};

export function Method({ method }: { method: string }): ReactNode {
  return (
    <span
      className={`inline-block w-12 shrink-0 rounded-md text-center font-mono text-[0.625rem]/5 font-semibold ${TONES[BY_METHOD[method] ?? "neutral"]}`}
    >
      {method}
    </span>
  );
}

export function toneOf(status: number): Tone {
  return status >= 500 ? "danger" : status >= 400 ? "warning" : "good";
}
