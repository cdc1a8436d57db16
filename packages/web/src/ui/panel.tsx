import type { ReactNode } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { Notice } from "./notice.tsx";

/** A part of a page that can break without taking the rest along. */
export function Panel({ children }: { children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary fallback={<Notice tone="danger">This could not be shown. Reload the page to try again.</Notice>}>
      {children}
    </ErrorBoundary>
  );
}
