import type { ReactNode } from "react";
import { isRefusal } from "../api/client.ts";
import { Button } from "./button.tsx";
import { Notice } from "./notice.tsx";
import { Panel } from "./panel.tsx";
import { SkeletonRows } from "./skeleton.tsx";

interface Props<Data> {
  query: { data: Data | undefined; error: Error | null; isFetching: boolean; refetch(): unknown };
  /** By default, a few rows. */
  skeleton?: ReactNode;
  children: (data: Data) => ReactNode;
}

/** A query's skeleton, its error with a retry, or its data. Data that could not be refreshed stays, and says so. */
export function Loaded<Data>({ query, skeleton = <SkeletonRows />, children }: Props<Data>): ReactNode {
  const { data, error, isFetching, refetch } = query;
  if (data === undefined && !error) {
    return (
      <div role="status" aria-label="Loading">
        {skeleton}
      </div>
    );
  }
  const isGone = isRefusal(error) && error.status === 404;
  return (
    <>
      {error && (
        <Notice
          tone={data === undefined ? "danger" : "warning"}
          action={
            !isGone && (
              <Button variant="secondary" size="small" busy={isFetching} onClick={() => refetch()}>
                Try again
              </Button>
            )
          }
        >
          {data === undefined ? "This could not be loaded." : "This may be out of date."} {error.message}
        </Notice>
      )}
      {data !== undefined && (
        <Panel>
          <Shown data={data} show={children} />
        </Panel>
      )}
    </>
  );
}

/** A component of its own, so that what `show` throws lands inside the panel. */
function Shown<Data>({ data, show }: { data: Data; show: (data: Data) => ReactNode }): ReactNode {
  return show(data);
}

/** Goes below a list from `usePages`. */
export function LoadMore({
  query,
}: {
  query: { hasNextPage: boolean; isFetchingNextPage: boolean; fetchNextPage(): unknown };
}): ReactNode {
  if (!query.hasNextPage) return null;
  return (
    <div className="text-center">
      <Button variant="secondary" size="small" busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
        Load more
      </Button>
    </div>
  );
}
