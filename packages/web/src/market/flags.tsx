import type { ReactNode } from "react";
import { Badge } from "../ui/badge.tsx";
import type { Row } from "./rows.ts";

/** What is wrong with a price, if anything. */
export function Flags({ row: { price, stale, disputed } }: { row: Row }): ReactNode {
  if (price === null) return <Badge>No recent trade</Badge>;
  return (
    <>
      {disputed && <Badge tone="danger">Disputed</Badge>}
      {stale && <Badge tone="warning">Stale</Badge>}
    </>
  );
}
