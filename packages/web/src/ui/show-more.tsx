import { type ReactNode, useState } from "react";
import { formatNumber } from "../format/numbers.ts";
import { Button } from "./button.tsx";

/** For a list that came whole: its first rows, and a button that doubles them while there are more. */
export function useFirstRows<Row>(rows: readonly Row[], first: number, label = "Show more"): [Row[], ReactNode] {
  const [limit, setLimit] = useState(first);
  const button = rows.length > limit && (
    <div className="flex items-center justify-center gap-3 text-xs text-muted">
      <Button variant="secondary" size="small" onClick={() => setLimit(2 * limit)}>
        {label}
      </Button>
      {formatNumber(limit)} of {formatNumber(rows.length)} shown
    </div>
  );
  return [rows.slice(0, limit), button];
}
