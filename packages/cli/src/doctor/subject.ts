import { join } from "node:path";
import type { Clock } from "@tickwell/core/clock";
import { type Environment, readDeclared, SETTINGS, type Settings } from "@tickwell/core/config";
import { followSecrets } from "@tickwell/core/secrets";
import { DEFAULT_DATA_FOLDER } from "../commands/target.ts";
import { userPath } from "../environment.ts";
import { readStackFile, type StackFile } from "../local/stack-file.ts";
import { type Finding, fail, type Subject } from "./check.ts";
import { beforeAbort } from "./deadline.ts";
import { causeWithout } from "./redact.ts";

interface Options {
  environment: Environment;
  data: string | undefined;
  clock: Clock;
  signal: AbortSignal;
}

/** As for the other commands: the stack in `data`, else the environment's database, else the default folder's stack. */
export async function findSubject(options: Options): Promise<Subject | Finding> {
  const { data } = options;
  const { settings, unusable } = await readGiven(options);
  const namesDatabase = settings.DATABASE_URL !== undefined || unusable.has("DATABASE_URL") || settings.SECRETS_ID;
  const folder = userPath(data ?? DEFAULT_DATA_FOLDER);
  const stack = data === undefined && namesDatabase ? undefined : readStackFile(folder);
  if (stack) return { settings: settingsOfStack(settings, stack, folder), unusable, folder };
  if (data !== undefined) {
    return fail(`No local stack is running in ${folder}.`, 'Run "tickwell start" with the same --data first.');
  }
  return { settings: { ...settings, SPOOL_DIR: userPath(settings.SPOOL_DIR) }, unusable, folder: undefined };
}

async function readGiven({ environment, clock, signal }: Options): Promise<Omit<Subject, "folder">> {
  const { values, problems } = readDeclared(SETTINGS, environment);
  const unusable: Subject["unusable"] = new Map();
  for (const [name, problem] of problems) {
    unusable.set(name, fail(`${problem}.`, `Correct ${name} in the environment or in .env.`));
  }

  let settings = values;
  if (!unusable.has("AWS_ENDPOINT_URL_SECRETS_MANAGER")) {
    try {
      settings = await beforeAbort(followSecrets(values, clock)(), signal);
    } catch (error) {
      const cause = signal.aborted
        ? "Secrets Manager did not answer in time"
        : causeWithout(values, environment)(error);
      const fix = "Check the secret's name and contents, AWS_REGION, and that this role may call GetSecretValue on it.";
      unusable.set("SECRETS_ID", fail(`${cause}.`, fix));
    }
  }

  for (const name of ["DATABASE_URL", "VALKEY_URL"] as const) {
    const url = URL.parse(settings[name] ?? "");
    // Part of the password would be taken for the host, be looked up and be printed.
    if (!url || url.password || !/^[^@]*:\/\/[^/?#@]*:[^/?#@]*[/?#][^=]*@/.test(settings[name] ?? "")) continue;
    const fix = "Percent-encode the password: %2F for /, %3F for ? and %23 for #.";
    unusable.set(name, fail(`The password in ${name} holds a character that ends it early.`, fix));
    settings = { ...settings, [name]: undefined };
  }
  return { settings, unusable };
}

function settingsOfStack(given: Settings, stack: StackFile, folder: string): Settings {
  return {
    ...given,
    DATABASE_URL: stack.database_url,
    VALKEY_URL: stack.valkey_url ?? undefined,
    USAGE_QUEUE_URL: stack.usage_queue_url,
    SPOOL_DIR: join(folder, "spool"),
    ADMIN_KEY: stack.admin_key,
    PUBLIC_URL: given.PUBLIC_URL ?? stack.url,
    STRIPE_API_URL: stack.stripe_url ?? undefined,
    STRIPE_SECRET_KEY: stack.stripe_secret_key ?? given.STRIPE_SECRET_KEY,
    KEY_ENCRYPTION_SECRET: stack.key_encryption_secret ?? given.KEY_ENCRYPTION_SECRET,
    AWS_ENDPOINT_URL_SES: stack.mail_url ?? given.AWS_ENDPOINT_URL_SES,
  };
}
