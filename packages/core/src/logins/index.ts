export { type Login, LoginDirectory } from "./directory.ts";
export { LOGIN_JOBS } from "./jobs.ts";
export { mintPasswordLink, userOfPasswordLink } from "./password-links.ts";
export { Passwords } from "./passwords.ts";
export { endLogin, LOGIN_SECONDS, openLogin } from "./tokens.ts";
