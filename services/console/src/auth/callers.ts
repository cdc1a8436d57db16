import type { IncomingHttpHeaders } from "node:http";
import type { Clock } from "@tickwell/core/clock";
import { orThrow } from "@tickwell/core/errors";
import { presentedLogin } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import { AddressLimiter } from "@tickwell/core/limits";
import type { Login } from "@tickwell/core/logins";

const CALLS = { perSecond: 10, burst: 200 };

export interface Caller {
  method: string;
  headers: IncomingHttpHeaders;
}

/** The login behind a request, which is looked up once. Throws the refusal if there is none. */
export type LoginOf = (request: Caller) => Promise<Login>;

/** No quota covers what an account does, so it has a rate limit of its own. */
export function callers({ logins }: KeyDirectory, clock: Clock): LoginOf {
  const accounts = new AddressLimiter(CALLS);
  const known = new WeakMap<Caller, Login>();
  return async (request) => {
    let login = known.get(request);
    if (login) return login;
    login = orThrow(await logins.authenticate(presentedLogin(request)));
    orThrow(accounts.take(login.user_id, clock.now()));
    known.set(request, login);
    return login;
  };
}
