import {
  MutationCache,
  QueryCache,
  QueryClient,
  type UseInfiniteQueryResult,
  type UseQueryOptions,
  type UseQueryResult,
  useInfiniteQuery,
  useQuery,
} from "@tanstack/react-query";
import { type Answer, type Call, type Route, type Tickwell, TickwellError } from "@tickwell/client";
import { api, isRefusal } from "./client.ts";

const MAX_RETRIES = 2;
const LONGEST_WAIT_MS = 10_000;

export const SESSION = "GET /api/v1/auth/session";
export type Session = Answer<typeof SESSION>;

// With "always", a browser that believes it is offline still tries, and a failure is shown instead of an endless wait.
export const queries = new QueryClient({
  queryCache: new QueryCache({ onError: noticeEndedLogin }),
  mutationCache: new MutationCache({ onError: noticeEndedLogin }),
  defaultOptions: {
    queries: {
      networkMode: "always",
      retry: (failures, error) => failures < MAX_RETRIES && !isRefusal(error),
      retryDelay: (failures, error) => Math.min(LONGEST_WAIT_MS, Math.max(waitAskedBy(error), 500 * 2 ** failures)),
    },
    mutations: { networkMode: "always" },
  },
});

export function waitAskedBy(error: Error): number {
  return (error instanceof TickwellError && error.retryAfterMs) || 0;
}

function noticeEndedLogin(error: Error): void {
  if (error instanceof TickwellError && error.code === "unauthenticated") setUser(null);
}

/** After a login or its end. The pages follow by themselves. */
export function setUser(user: Session["user"]): void {
  const session = queries.getQueryData<Session>([SESSION]);
  if (session?.user && session.user.id !== user?.id) forgetAnswers();
  // An answer that is on its way may be from before the change.
  void queries.cancelQueries({ queryKey: [SESSION] });
  if (session) queries.setQueryData([SESSION], { ...session, user });
  else void queries.refetchQueries({ queryKey: [SESSION] });
}

/** So that the next person at this browser sees nothing of the last one's. */
export function forgetAnswers(): void {
  queries.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION });
}

type Options<R extends Route> = Omit<Call<R>, "signal"> & {
  /** Calls as this key of the account's. */
  keyId?: string;
  enabled?: boolean;
  refetchInterval?: number | false;
  refetchOnWindowFocus?: boolean;
  staleTime?: number;
  retry?: false;
};

type Arguments<R extends Route, More = unknown> =
  Record<never, never> extends Call<R> ? [options?: Options<R> & More] : [options: Options<R> & More];

/** A route's answer: `useApi("GET /usage", { keyId })`. The route is the first part of the query's key. */
export function useApi<R extends Route>(
  route: R,
  ...[options]: Arguments<R, Pick<UseQueryOptions<Answer<R>>, "placeholderData">>
): UseQueryResult<Answer<R>> {
  const { keyId, path, query, body, ...behaviour } = (options ?? {}) as Parts;
  return useQuery({
    queryKey: [route, { keyId, path, query, body }],
    queryFn: ({ signal }) => send<Answer<R>>(keyId, route, { path, query, body, signal }),
    ...behaviour,
  });
}

type RowOf<R extends Route> = Answer<R> extends { data: (infer Row)[] } ? Row : never;

/** The rows of a list that has a `next_cursor`, as far as `<LoadMore>` has gone. */
export function usePages<R extends Route>(route: R, ...[options]: Arguments<R>): UseInfiniteQueryResult<RowOf<R>[]> {
  const { keyId, path, query, body, ...behaviour } = (options ?? {}) as Parts;
  return useInfiniteQuery({
    queryKey: [route, { keyId, path, query, body }, "pages"],
    queryFn: ({ signal, pageParam }) =>
      send<{ data: RowOf<R>[]; next_cursor?: string | null }>(keyId, route, {
        path,
        query: { ...query, cursor: pageParam },
        body,
        signal,
      }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next_cursor,
    select: ({ pages }) => pages.flatMap((page) => page.data),
    ...behaviour,
  });
}

/** A call with its route's types set aside: the hooks' signatures have checked them. */
interface Parts {
  keyId?: string;
  path?: object;
  query?: object;
  body?: unknown;
}

function send<Result>(keyId: string | undefined, route: Route, call: Parts & { signal: AbortSignal }): Promise<Result> {
  const client: Tickwell = keyId === undefined ? api : api.withKeyId(keyId);
  return (client.call as (route: Route, call: Parts) => Promise<Result>)(route, call);
}
