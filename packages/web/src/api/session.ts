import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { api } from "./client.ts";
import { forgetAnswers, queries, SESSION, type Session } from "./queries.ts";

export type User = NonNullable<Session["user"]>;

/** Who is logged in, if anyone, and what every page needs to know of the server. */
export function useSession(): UseQueryResult<Session> {
  return useQuery({
    queryKey: [SESSION],
    async queryFn({ signal }) {
      const session = await api.call(SESSION, { signal });
      // Another tab may have logged out, or in as someone else.
      const before = queries.getQueryData<Session>([SESSION])?.user;
      if (before && before.id !== session.user?.id) forgetAnswers();
      return session;
    },
    staleTime: Number.POSITIVE_INFINITY,
    refetchOnWindowFocus: "always",
    // The guards mount once it has failed, and must show that instead of starting again.
    retryOnMount: false,
  });
}

/** Whether the operator has a part of the back office switched on. None is until the server has said. */
export function useFeatures(): (feature: Session["features"][number] | undefined) => boolean {
  const features = useSession().data?.features ?? [];
  return (feature) => feature === undefined || features.includes(feature);
}

export function useUser(): User | null {
  return useSession().data?.user ?? null;
}
