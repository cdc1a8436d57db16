import { codeOf } from "@tickwell/core/errors";
import { ForbiddenTarget } from "../targets/guard.ts";

const CAUSES: [code: RegExp, words: string][] = [
  [/^ECONNREFUSED/, "The connection was refused"],
  [/^(ECONNRESET|EPIPE|UND_ERR_SOCKET)/, "The connection was closed before an answer came"],
  [/^(EHOSTUNREACH|ENETUNREACH|ETIMEDOUT)/, "The host could not be reached"],
  [/CERT|SIGNATURE|ISSUER/, "The TLS certificate was not accepted"],
  [/SSL|TLS/, "The TLS handshake failed"],
  [/^UND_ERR_HEADERS_OVERFLOW/, "The answer's headers were too large"],
];

/** Why an attempt failed, for the receiver's owner. An error's own message could quote the receiver or our addresses. */
export function causeOf(error: unknown): string {
  if (error instanceof ForbiddenTarget) return error.message;
  const code = codeOf(error);
  const suffix = code === undefined ? "." : ` (${code}).`;
  if (error instanceof Error && error.name === "HTTPParserError") return "The answer was not HTTP.";
  if (error instanceof Error && "syscall" in error && /^query/.test(String(error.syscall)))
    return `DNS gave no answer${suffix}`;
  return (CAUSES.find(([pattern]) => pattern.test(code ?? ""))?.[1] ?? "The delivery failed") + suffix;
}

export function causeOfStatus(status: number): string {
  return `The receiver answered ${status}.${status >= 300 && status < 400 ? " Redirects are not followed." : ""}`;
}
