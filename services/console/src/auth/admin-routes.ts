import { audit, differences } from "@tickwell/core/audit";
import { type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { actorOf, type Plugin, pagedListOf } from "@tickwell/core/http";
import { ensureUser } from "@tickwell/core/keys";
import { Type } from "typebox";
import { change } from "../admin/change.ts";
import { strict } from "../admin/input.ts";
import { checkIdCursor, pageOf, paging } from "../admin/paging.ts";
import type { AuthDependencies } from "./desk.ts";
import { mailPasswordChanged, mailPasswordLink } from "./mail.ts";
import { emailOf, getAccount, naming, Password, Role, selectAccounts, User } from "./user.ts";

const described = { tags: ["Admin: users"], access: "admin" } as const;
const ofOne = { ...described, params: Type.Object({ user_id: Type.String() }), response: { 200: User } };

const Listing = Type.Object({ search: Type.Optional(Type.String({ description: "Part of an email." })), ...paging });
const NewUser = strict({
  ...naming,
  password: Type.Optional(Password),
  role: Type.Optional(Role),
  has_access: Type.Optional(Type.Boolean()),
});

export const userAdminRoutes: Plugin<AuthDependencies> = async (app, dependencies) => {
  const { db, clock, passwords } = dependencies;

  /** A trigger ends the user's logins. */
  function edit(actor: string, id: string, wanted: Partial<Pick<User, "role" | "has_access">>): Promise<User> {
    return change(dependencies, "logins", async (tx) => {
      // Two admins who remove each other take turns.
      await sql`SELECT pg_advisory_xact_lock(hashtext('tickwell admins'))`.execute(tx);
      const before = await getAccount(tx, id);
      const changes = differences(before, wanted);
      if (!changes) return before;
      await tx.updateTable("users").set(wanted).where("id", "=", id).execute();
      if (before.role === "admin" && before.has_access && !(await hasAdmin(tx)))
        throw new RefusalError("conflict", "That is the last admin. Make another one first.");
      await record(tx, actor, "user.changed", before, { changes });
      return getAccount(tx, id);
    });
  }

  app.get(
    "/users",
    { schema: { summary: "List accounts", ...described, querystring: Listing, response: { 200: pagedListOf(User) } } },
    ({ query: { search = "", cursor, limit } }) => {
      checkIdCursor(cursor);
      const found = selectAccounts(db).where(sql<boolean>`strpos(email, ${search.trim().toLowerCase()}) > 0`);
      const rest = cursor ? found.where(sql<boolean>`email > (SELECT email FROM users WHERE id = ${cursor})`) : found;
      return pageOf(limit, (count) => rest.orderBy("email").limit(count).execute());
    },
  );

  app.post(
    "/users",
    {
      schema: {
        summary: "Create an account",
        description:
          "Without a password, the user is mailed a link to choose one. The account reaches the email's keys.",
        ...described,
        body: NewUser,
        response: { 201: User },
      },
    },
    async (request, reply) => {
      const { password, role = "user", has_access = true } = request.body;
      const email = emailOf(request.body);
      const password_hash = password === undefined ? null : await passwords.hash(password);
      const user = await db.transaction().execute(async (tx) => {
        const id = await ensureUser(tx, email);
        const { numUpdatedRows } = await tx
          .updateTable("users")
          .set({ password_hash, role, has_access, account_since: sql`now()` })
          .where("id", "=", id)
          .where("account_since", "is", null)
          .executeTakeFirstOrThrow();
        if (numUpdatedRows === 0n) throw new RefusalError("conflict", "That email already has an account.");
        const made = await getAccount(tx, id);
        await record(tx, actorOf(request), "user.created", made, { role, has_access });
        if (!password_hash && has_access) await mailPasswordLink(tx, made, "new", clock.now());
        return made;
      });
      return reply.code(201).send(user);
    },
  );

  app.put(
    "/users/:user_id/access",
    { schema: { summary: "Disable or enable an account", ...ofOne, body: strict({ has_access: Type.Boolean() }) } },
    (request) => edit(actorOf(request), request.params.user_id, request.body),
  );

  app.put(
    "/users/:user_id/role",
    { schema: { summary: "Change an account's role", ...ofOne, body: strict({ role: Role }) } },
    (request) => edit(actorOf(request), request.params.user_id, request.body),
  );

  app.put(
    "/users/:user_id/password",
    { schema: { summary: "Set an account's password", ...ofOne, body: strict({ password: Password }) } },
    async (request) => {
      const user = await getAccount(db, request.params.user_id);
      const password_hash = await passwords.hash(request.body.password);
      return change(dependencies, "logins", async (tx) => {
        await tx.updateTable("users").set({ password_hash }).where("id", "=", user.id).execute();
        await record(tx, actorOf(request), "user.password_changed", user, {});
        await mailPasswordChanged(tx, user);
        return getAccount(tx, user.id);
      });
    },
  );
};

async function hasAdmin(db: Database): Promise<boolean> {
  const admins = selectAccounts(db).where("role", "=", "admin").where("has_access", "=", true);
  return (await admins.limit(1).execute()).length > 0;
}

function record(tx: Database, actor: string, action: string, { id, email }: User, details: object): Promise<void> {
  return audit(tx, { actor, action, api_key_id: null, details: { user_id: id, email, ...details } });
}
