import { useLocation } from "wouter";
import { api } from "../api/client.ts";
import { setUser } from "../api/queries.ts";
import { type Action, useAction } from "../ui/use-action.ts";

export function useLogOut(): Action<void, unknown> {
  const [, navigate] = useLocation();
  return useAction(() => api.call("POST /api/v1/auth/logout"), {
    onSuccess() {
      setUser(null);
      // Without the guard's `next`: whoever logs in here next did not ask for this page.
      navigate("/login");
    },
  });
}
