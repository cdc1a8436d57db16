import type { Clock } from "@tickwell/core/clock";
import type { Plugin } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import { Passwords } from "@tickwell/core/logins";
import type { AdminDependencies } from "../admin/change.ts";
import { checkText } from "../admin/input.ts";
import { userAdminRoutes } from "../auth/admin-routes.ts";
import { callers } from "../auth/callers.ts";
import { authRoutes } from "../auth/routes.ts";
import { ownKeyRoutes } from "./key-routes.ts";
import { paymentRoutes } from "./payment-routes.ts";

interface Dependencies extends AdminDependencies {
  keys: KeyDirectory;
  clock: Clock;
  publicUrl(): string;
}

/** Logging in, what an account holds, and the admins' view of accounts. */
export const accountRoutes: Plugin<Dependencies> = async (app, given) => {
  const loginOf = callers(given.keys, given.clock);
  const dependencies = { ...given, loginOf, passwords: new Passwords(given.clock) };
  app.addHook("onRequest", async (request, reply) => {
    reply.header("Cache-Control", "no-store");
    // Before the body is read, so that a stranger is told only to log in.
    if (request.routeOptions.schema?.access === "login") await loginOf(request);
  });
  app.addHook("preHandler", async ({ body, query }) => checkText([body, query], "the request"));

  await app.register(authRoutes, { ...dependencies, prefix: "/api/v1/auth" });
  await app.register(ownKeyRoutes, { ...dependencies, prefix: "/api/v1/account" });
  await app.register(paymentRoutes, { ...dependencies, prefix: "/api/v1/account" });
  await app.register(userAdminRoutes, { ...dependencies, prefix: "/api/v1/admin" });
};
