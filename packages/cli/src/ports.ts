import { codeOf, OperatorError } from "@tickwell/core/errors";

export type PortSetting = `${"" | "REPORT_"}${"" | "OPS_" | "UDP_"}PORT`;

/** Runs `bind`, and turns its usual failures into a line that says what to change. */
export async function binding<T>(setting: PortSetting, host: string, port: number, bind: () => Promise<T>): Promise<T> {
  try {
    return await bind();
  } catch (error) {
    const name = `${setting.includes("UDP") ? "UDP port" : "Port"} ${port}`;
    const choose = `choose another with ${setting === "PORT" ? "--port or PORT" : setting}`;
    switch (codeOf(error)) {
      case "EADDRINUSE":
        throw new OperatorError(`${name} is already in use: stop what is using it, or ${choose}.`);
      case "EACCES":
        throw new OperatorError(`${name} needs more rights than this user has: ${choose}.`);
      case "EADDRNOTAVAIL":
      case "EAFNOSUPPORT":
        throw new OperatorError(`${host} is not an address of this machine: choose another with --host or HOST.`);
      default:
        throw error;
    }
  }
}

export function bindAddress(host: string): string {
  return host === "localhost" ? "127.0.0.1" : host;
}

/** How to reach a server that is bound to `host`, from this machine. */
export function reachableAt(host: string): string {
  if (host === "0.0.0.0") return "127.0.0.1";
  return host === "::" ? "::1" : host;
}

export function httpUrl(host: string, port: number): string {
  const address = reachableAt(host);
  return `http://${address.includes(":") ? `[${address}]` : address}:${port}`;
}
