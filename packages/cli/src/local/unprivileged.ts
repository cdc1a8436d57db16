import { spawnSync } from "node:child_process";
import { OperatorError } from "@tickwell/core/errors";

const NOBODY = 65_534;

/** How to run Postgres, which refuses to be root. */
export interface Unprivileged {
  /** Goes before the command. */
  prefix: string[];
  /** The user who must own its data, if that needs seeing to. */
  owner: number | undefined;
}

/** For root, in order of preference. Both can still enter folders that only root may, such as /root. */
export const WAYS_OUT_OF_ROOT: Unprivileged[] = [
  // Root under another name, in a user namespace.
  { prefix: ["unshare", "--user", "--map-user=1000", "--map-group=1000"], owner: 0 },
  // Where user namespaces are off, as in a default Docker container: nobody, with leave to pass file permissions.
  {
    prefix: [
      "setpriv",
      `--reuid=${NOBODY}`,
      `--regid=${NOBODY}`,
      "--clear-groups",
      "--securebits=+no_setuid_fixup",
      "--inh-caps=+dac_override",
      "--ambient-caps=+dac_override",
    ],
    owner: NOBODY,
  },
];

export function works({ prefix: [program = "", ...args] }: Unprivileged): boolean {
  return spawnSync(program, [...args, "true"], { stdio: "ignore" }).status === 0;
}

export function findUnprivileged(): Unprivileged {
  if (process.getuid?.() !== 0) return { prefix: [], owner: undefined };
  const way = WAYS_OUT_OF_ROOT.find(works);
  if (way) return way;
  throw new OperatorError(
    "Postgres refuses to run as root, and neither unshare nor setpriv works here: use another user, or set DATABASE_URL.",
  );
}
