import { awsOptions, regionIn } from "../aws/index.ts";
import type { Clock } from "../clock/index.ts";
import { type Environment, readSettings, SETTINGS, type Settings } from "../config/index.ts";
import { messageOf, OperatorError } from "../errors/index.ts";

const FRESH_MS = 5 * 60_000;

/** The settings as they are now. The same object comes back for as long as nothing has changed. */
export type CurrentSettings = () => Promise<Settings>;

/**
 * Fills the secrets that `settings` lacks from the JSON object in Secrets Manager that SECRETS_ID names. It is read
 * again after five minutes, so a rotation needs no restart. A failure is never remembered.
 */
export function followSecrets(settings: Settings, clock: Clock): CurrentSettings {
  const id = settings.SECRETS_ID;
  if (id === undefined) return async () => settings;
  let last: { text: string; settings: Settings; untilMs: number } | undefined;
  let reading: Promise<Settings> | undefined;

  const read = async (): Promise<Settings> => {
    const text = await fetchSecret(id, settings);
    const filled = text === last?.text ? last.settings : fill(settings, text);
    last = { text, settings: filled, untilMs: clock.now() + FRESH_MS };
    return filled;
  };
  return async () => {
    if (last && clock.now() < last.untilMs) return last.settings;
    reading ??= read().finally(() => {
      reading = undefined;
    });
    return reading;
  };
}

function fill(settings: Settings, text: string): Settings {
  let stored: Record<string, unknown>;
  try {
    stored = JSON.parse(text.trim());
  } catch {
    // The parser's message would quote the secret.
    throw new OperatorError('The secret in SECRETS_ID must be a JSON object, such as {"STRIPE_SECRET_KEY":"…"}.');
  }
  const names = (Object.keys(SETTINGS) as (keyof Settings)[]).filter(
    (name) => SETTINGS[name].secret && settings[name] === undefined && typeof stored?.[name] === "string",
  );
  const checked = readSettings(Object.fromEntries(names.map((name) => [name, stored[name]])) as Environment);
  return { ...settings, ...Object.fromEntries(names.map((name) => [name, checked[name]])) };
}

async function fetchSecret(id: string, settings: Settings): Promise<string> {
  const { GetSecretValueCommand, SecretsManagerClient } = await import("./client.ts");
  const client = new SecretsManagerClient({
    ...awsOptions(settings.AWS_ENDPOINT_URL_SECRETS_MANAGER, regionIn(id) ?? settings.AWS_REGION),
    maxAttempts: 2,
    requestHandler: { connectionTimeout: 2000, requestTimeout: 3000, throwOnRequestTimeout: true },
  });
  try {
    const { SecretString, SecretBinary } = await client.send(new GetSecretValueCommand({ SecretId: id }));
    return SecretString ?? new TextDecoder().decode(SecretBinary);
  } catch (error) {
    throw new OperatorError(`Cannot read the secret in SECRETS_ID: ${messageOf(error)}`);
  } finally {
    client.destroy();
  }
}
