import type { RefusalCode } from "@tickwell/core/errors";
import { type Access, LOGIN_COOKIE, type RouteSchema } from "@tickwell/core/http";

const header = (name: string, description: string) => ({ type: "apiKey", in: "header", name, description });

export const SECURITY_SCHEMES = {
  key: { type: "http", scheme: "bearer", description: "An API key, as `Authorization: Bearer tw_…`." },
  keyHeader: header("X-API-Key", "The same key, as `X-API-Key: tw_…`."),
  login: {
    type: "http",
    scheme: "bearer",
    bearerFormat: "JWT",
    description: "The `access_token` of `POST /api/v1/auth/login`, as `Authorization: Bearer`.",
  },
  loginCookie: {
    type: "apiKey",
    in: "cookie",
    name: LOGIN_COOKIE,
    description: "A browser's login. It works only from Tickwell's own pages, which also send `X-Requested-With`.",
  },
  keyId: header("X-Key-Id", "With a login, `X-Key-Id` names which of its keys to act as. That key's limits apply."),
  adminKey: header("X-Admin-Key", "The operator's key, as `X-Admin-Key`. An admin's login does the same."),
  streamSession: {
    type: "apiKey",
    in: "query",
    name: "session_id",
    description: "For a stream, the `session_id` of `POST /stream/sessions`, in the URL. It works once.",
  },
  coinGeckoProKey: header("x-cg-pro-api-key", "On CoinGecko's routes, an API key as `x-cg-pro-api-key`."),
  coinGeckoDemoKey: header("x-cg-demo-api-key", "On CoinGecko's routes, an API key as `x-cg-demo-api-key`."),
};

/** Any one of the lists will do, and all the schemes in it are needed. */
type Ways = (keyof typeof SECURITY_SCHEMES)[][];

const LOGIN: Ways = [["login"], ["loginCookie"]];
const ADMIN: Ways = [["adminKey"], ...LOGIN];

const WAYS: Record<Access | NonNullable<RouteSchema["alsoAccepts"]>[number], Ways> = {
  open: [],
  key: [["key"], ["keyHeader"], ["login", "keyId"], ["loginCookie", "keyId"]],
  login: LOGIN,
  admin: ADMIN,
  adminKey: ADMIN,
  streamSession: [["streamSession"]],
  coinGeckoKey: [["coinGeckoProKey"], ["coinGeckoDemoKey"]],
};

export const ACCESS_ERRORS: Record<Access, RefusalCode[]> = {
  open: [],
  key: ["missing_key", "invalid_key", "unauthenticated"],
  login: ["unauthenticated", "forbidden"],
  admin: ["unauthenticated", "forbidden", "rate_limited"],
};

export function securityOf({ access = "open", alsoAccepts = [] }: RouteSchema): Record<string, []>[] {
  return [access, ...alsoAccepts]
    .flatMap((each) => WAYS[each])
    .map((schemes) => Object.fromEntries(schemes.map((scheme) => [scheme, []])));
}
