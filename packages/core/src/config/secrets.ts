import { OperatorError } from "../errors/index.ts";
import { readDeclared } from "./declare.ts";
import { type Environment, SETTINGS, type Settings } from "./settings.ts";

const PLACEHOLDER =
  /change.?(me|this|it)|replace.?(me|this)|placeholder|your.?(admin|secret|key)|password|^[<{$[].*[>}\]]$/i;
/** Neither `.env` nor a container's settings run a command, so the secret would be the command's own text. */
const COMMAND = /^\$\(.*\)$|^`.*`$|openssl\s+rand/i;
const MIN_DISTINCT = 6;

/** The secrets that an operator makes up. The others are issued, and are as strong as their issuer makes them. */
const CHOSEN = ["ADMIN_KEY", "KEY_ENCRYPTION_SECRET"] as const;

export function isWeak(secret: string): boolean {
  const repeatsShortRun = /^(.{1,10}?)\1+$/s.test(secret) || "12345678901234567890".startsWith(secret);
  return new Set(secret).size < MIN_DISTINCT || repeatsShortRun || PLACEHOLDER.test(secret) || COMMAND.test(secret);
}

/** Everything that the services need and `settings` lacks, or holds too weak a value for. */
export function secretProblems(settings: Settings, services: readonly string[]): Map<keyof Settings, string> {
  const problems = new Map<keyof Settings, string>();
  const need = (name: keyof Settings, what: string): void => {
    if (settings[name] === undefined) problems.set(name, `Set ${name} ${what}`);
  };
  need("DATABASE_URL", "to the Postgres database to serve from");
  if (services.includes("writer")) need("USAGE_QUEUE_URL", "to the queue for the writer to work");
  if (services.includes("console")) need("ADMIN_KEY", "to a random value, which guards the console's admin routes");
  else if (settings.MAIL_FROM) need("PUBLIC_URL", "to the console's address, which the links in mail point to");
  if (services.includes("console") && settings.STRIPE_SECRET_KEY) {
    need("STRIPE_WEBHOOK_SECRET", 'to what "tickwell stripe setup" printed');
    need("KEY_ENCRYPTION_SECRET", "to a random value, which encrypts a bought key for its first hour");
  }
  for (const name of CHOSEN) {
    if (settings[name] !== undefined && isWeak(settings[name]))
      problems.set(name, `${name} is too easy to guess: make one with "openssl rand -hex 32"`);
  }
  return problems;
}

/** As `readSettings`, and names in the same breath all that the services lack, unless Secrets Manager may yet have it. */
export function readServeSettings(services: readonly string[], environment: Environment): Settings {
  const { values, problems } = readDeclared(SETTINGS, environment);
  const lacking = values.SECRETS_ID ? [] : [...secretProblems(values, services)];
  const all = [...problems, ...lacking.filter(([name]) => !problems.has(name))];
  if (all.length > 0) throw new OperatorError(`${all.map(([, problem]) => problem).join("; ")}.`);
  return values;
}
