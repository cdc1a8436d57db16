import { secretProblems } from "@tickwell/core/config";
import { type Check, type Context, type Finding, fail, ok, warn } from "./check.ts";

export const settings: Check = {
  needs: [],
  otherwise: "Check the environment and .env against docs/configuration.md.",
  async *run(context) {
    const findings = [...context.unusable.values(), ...secretFindings(context)];
    yield* findings.length > 0 ? findings : [ok("Every setting is valid, and no secret is weak.")];
  },
};

/** What would stop every service is a failure. What would stop only some is a warning: they may run elsewhere. */
function* secretFindings({ settings, unusable, folder }: Context): Generator<Finding> {
  const withConsole = secretProblems(settings, ["console"]);
  const without = secretProblems(settings, ["lpo"]);
  for (const [name, problem] of new Map([...withConsole, ...without])) {
    const isMissing = settings[name] === undefined;
    // A local stack makes what it lacks, and an unread secret may hold it.
    if (unusable.has(name) || (isMissing && (folder || unusable.has("SECRETS_ID")))) continue;
    if (!isMissing) {
      yield fail(`${name} is too easy to guess.`, 'Replace it with the output of "openssl rand -hex 32".');
    } else if (name === "DATABASE_URL") {
      yield fail(`${name} is not set, and no local stack is running here.`, `${problem}, or run "tickwell start".`);
    } else {
      const who = withConsole.has(name) ? "console" : "a node without console";
      yield warn(`${name} is not set, so ${who} will not start with these settings.`, `${problem}.`);
    }
  }
}
