import type { IncomingHttpHeaders } from "node:http";
import { keptFor } from "@tickwell/core/clock";
import { FEATURE_NAMES, featuresOn, readParameters, requireParameters } from "@tickwell/core/config";
import { orThrow, Refusal } from "@tickwell/core/errors";
import { field, isFromOwnPage, LOGIN_COOKIE, orNull, type Plugin, presentedLogin } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import { AddressLimiter } from "@tickwell/core/limits";
import { endLogin, LOGIN_SECONDS } from "@tickwell/core/logins";
import { type Static, Type } from "typebox";
import { change } from "../admin/change.ts";
import type { LoginOf } from "./callers.ts";
import { type AuthDependencies, AuthDesk, type Opened } from "./desk.ts";
import { emailOf, getAccount, naming, Password, User } from "./user.ts";

/** From one address, on this node. The limits for one email are the desk's. */
const PASSWORD_CALLS = { perSecond: 0.5, burst: 30 };
const MAIL_CALLS = { perSecond: 0.1, burst: 15 };
const SITE_MS = 1000;

const Sent = Type.Object({ message: Type.String() });
const Token = Type.Object(
  {
    access_token: Type.Optional(
      Type.String({ description: "A JWT. A call with `X-Requested-With` gets it as an HttpOnly cookie instead." }),
    ),
    token_type: Type.Literal("bearer"),
    expires_in: Type.Integer({ description: "Seconds." }),
    user: User,
  },
  { title: "Token" },
);
const Session = Type.Object({
  user: orNull(User),
  open_registration: Type.Boolean(),
  simulated: Type.Boolean(),
  features: Type.Array(field.choice(FEATURE_NAMES, "A part of the back office that is switched on.")),
});

const tags = ["Accounts"];

interface Dependencies extends AuthDependencies {
  keys: KeyDirectory;
  loginOf: LoginOf;
  publicUrl(): string;
}

interface Reply {
  header(name: string, value: string): unknown;
}

export const authRoutes: Plugin<Dependencies> = async (app, dependencies) => {
  const { db, keys, clock, loginOf, publicUrl } = dependencies;
  const desk = new AuthDesk(dependencies);
  const [passwordCalls, mailCalls] = [new AddressLimiter(PASSWORD_CALLS), new AddressLimiter(MAIL_CALLS)];

  function setCookie(reply: Reply, token: string, seconds: number): void {
    const secure = publicUrl().startsWith("https:") ? "; Secure" : "";
    reply.header(
      "Set-Cookie",
      `${LOGIN_COOKIE}=${token}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Strict${secure}`,
    );
  }

  /** A page never sees its token, and a form on another site cannot log a browser in. */
  function handOver({ token, user }: Opened, headers: IncomingHttpHeaders, reply: Reply): Static<typeof Token> {
    const answer = { token_type: "bearer", expires_in: LOGIN_SECONDS, user } as const;
    if (!isFromOwnPage(headers)) return { access_token: token, ...answer };
    setCookie(reply, token, LOGIN_SECONDS);
    return answer;
  }

  app.post(
    "/register",
    {
      schema: {
        summary: "Ask for an account",
        description: "Mails a link, on whose page the password is chosen. A password sent here is ignored.",
        tags,
        access: "open",
        body: Type.Object(naming),
        response: { 202: Sent },
      },
    },
    async ({ body, ip }, reply) => {
      const email = emailOf(body);
      orThrow(mailCalls.take(ip, clock.now()));
      await desk.register(email);
      return reply.code(202).send({ message: "Check your email, and open the link in it to choose a password." });
    },
  );

  app.post(
    "/forgot-password",
    {
      schema: {
        summary: "Ask for a link that resets a password",
        tags,
        access: "open",
        body: Type.Object(naming),
        response: { 202: Sent },
      },
    },
    async ({ body, ip }, reply) => {
      const email = emailOf(body);
      orThrow(mailCalls.take(ip, clock.now()));
      await desk.sendResetLink(email);
      return reply.code(202).send({ message: "If that email has an account, a link is on its way to it." });
    },
  );

  const Choice = Type.Object({ token: Type.String({ description: "From the link in the mail." }), password: Password });
  for (const [path, summary] of [
    ["/verify", "Verify an email, choose a password and log in"],
    ["/reset-password", "Choose a new password and log in"],
  ] as const) {
    app.post(
      path,
      { schema: { summary, tags, access: "open", body: Choice, response: { 200: Token } } },
      async ({ body, ip, headers }, reply) => {
        orThrow(passwordCalls.take(ip, clock.now()));
        return handOver(await desk.choosePassword(body.token.trim(), body.password), headers, reply);
      },
    );
  }

  const Credentials = Type.Object({ ...naming, password: Type.String() });
  app.post(
    "/login",
    { schema: { summary: "Log in", tags, access: "open", body: Credentials, response: { 200: Token } } },
    async ({ body, ip, headers }, reply) => {
      const email = emailOf(body);
      orThrow(passwordCalls.take(ip, clock.now()));
      return handOver(await desk.logIn(email, body.password, ip), headers, reply);
    },
  );

  app.post(
    "/change-password",
    {
      schema: {
        summary: "Change the password",
        description: "Ends every login of the account, and answers with a new one.",
        tags,
        access: "login",
        body: Type.Object({ current_password: Type.String(), password: Password }),
        response: { 200: Token },
      },
    },
    async (request, reply) => {
      const { body, ip, headers } = request;
      orThrow(passwordCalls.take(ip, clock.now()));
      const opened = await desk.changePassword(await loginOf(request), body.current_password, body.password, ip);
      return handOver(opened, headers, reply);
    },
  );

  app.post(
    "/logout",
    { schema: { summary: "End this login", tags, access: "login", response: { 204: Type.Null() } } },
    async (request, reply) => {
      if (isFromOwnPage(request.headers)) setCookie(reply, "", 0);
      const { id } = await loginOf(request);
      await change(dependencies, "logins", (tx) => endLogin(tx, id));
      return reply.code(204).send(null);
    },
  );

  app.get(
    "/me",
    { schema: { summary: "The account of this login", tags, access: "login", response: { 200: User } } },
    async (request) => getAccount(db, (await loginOf(request)).user_id),
  );

  const site = keptFor(SITE_MS, clock, async () => {
    const origin = await db.selectFrom("market_origin").select("mode").executeTakeFirst();
    const { open_registration } = await requireParameters(db, "open_registration");
    const features = featuresOn((await readParameters(db)).values);
    return { open_registration, features, simulated: origin !== undefined && origin.mode !== "live" };
  });
  app.get(
    "/session",
    { schema: { summary: "Who is logged in, if anyone", tags, access: "open", response: { 200: Session } } },
    async (request) => {
      const login = await keys.logins.authenticate(presentedLogin(request));
      const isStranger = login instanceof Refusal && login.status < 500;
      return { user: isStranger ? null : await getAccount(db, (await loginOf(request)).user_id), ...(await site()) };
    },
  );
};
