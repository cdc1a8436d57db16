import { useLocation } from "wouter";
import { api } from "../api/client.ts";
import { setUser } from "../api/queries.ts";
import { removeDevice } from "../channels/device.ts";
import { type Action, useAction } from "../ui/use-action.ts";

export function useLogOut(): Action<void, unknown> {
  const [, navigate] = useLocation();
  async function logOut(): Promise<unknown> {
    // The next person at this browser must not get the notifications, and no failure there may keep anyone logged in.
    await removeDevice().catch(() => {});
    return api.call("POST /api/v1/auth/logout");
  }
  return useAction(logOut, {
    onSuccess() {
      setUser(null);
      // Without the guard's `next`: whoever logs in here next did not ask for this page.
      navigate("/login");
    },
  });
}
