import { isIP } from "node:net";
import { OperatorError } from "../errors/index.ts";
import { choice, integer, networks, readDeclared, text, url, type ValuesOf, webAddress } from "./declare.ts";
import { readServiceAccount } from "./service-account.ts";

const NAME = { accepts: "up to 64 letters, digits and `_:.-`", test: (value: string) => /^[\w:.-]{1,64}$/.test(value) };
const PORT_RANGE = { min: 0, max: 65_535 };

/** What a process reads from its environment, once, at start-up. */
export const SETTINGS = {
  DATABASE_URL: url({
    schemes: ["postgres", "postgresql"],
    description:
      "The Postgres database. `serve` needs it; `start` runs its own without it. For TLS, add `?sslmode=verify-full`.",
  }),
  DATABASE_POOL_SIZE: integer({
    default: 10,
    min: 1,
    max: 500,
    description:
      "Connections in each pool. A process has one, `webhook` and `market` add one each, and `lrs` adds two.",
  }),
  VALKEY_URL: url({
    schemes: ["redis", "rediss"],
    description:
      "Valkey or Redis, shared by all nodes; `rediss://` for TLS. Without it a node limits keys from its own memory.",
  }),
  VALKEY_MODE: choice({
    of: ["single", "cluster"],
    default: "single",
    description: "With `cluster`, `VALKEY_URL` names any of its nodes, or its configuration endpoint.",
  }),
  VALKEY_PREFIX: text({
    default: "tw:",
    ...NAME,
    description: "Starts every Valkey key, so that deployments can share a server.",
  }),
  VALKEY_TIMEOUT_MS: integer({
    default: 500,
    min: 10,
    max: 10_000,
    description: "How long a Valkey call may take before the node carries on from memory.",
  }),
  ADMIN_KEY: text({
    default: undefined,
    accepts: "16 to 256 printable ASCII characters, without spaces",
    test: (value) => /^[!-~]{16,256}$/.test(value),
    secret: true,
    description: "The value of `X-Admin-Key`. `serve console` needs it; `start` makes one without it.",
  }),
  USAGE_QUEUE_URL: url({
    schemes: ["https", "http"],
    description: "The SQS queue for usage. Without it `start` runs its own, and `serve` writes to Postgres directly.",
  }),
  PUBLIC_URL: webAddress({
    originOnly: true,
    description: "Where customers reach the console, for links in mail and from Stripe. `start` uses its own address.",
  }),
  STRIPE_SECRET_KEY: text({
    default: undefined,
    accepts: "a secret or restricted key, `sk_…` or `rk_…`",
    test: (value) => /^[sr]k_[!-~]+$/.test(value),
    secret: true,
    description: "Switches billing on. Without it or `STRIPE_API_URL`, `start` runs a stand-in for Stripe.",
  }),
  STRIPE_WEBHOOK_SECRET: text({
    default: undefined,
    accepts: "a signing secret, `whsec_…`",
    test: (value) => /^whsec_[!-~]+$/.test(value),
    secret: true,
    description: "Checks Stripe's events. `tickwell stripe setup` prints it once.",
  }),
  STRIPE_API_URL: webAddress({ originOnly: true, description: "A server to use in place of Stripe's API." }),
  KEY_ENCRYPTION_SECRET: text({
    default: undefined,
    accepts: "at least 16 random characters",
    test: (value) => value.length >= 16,
    secret: true,
    description:
      "Encrypts channels' destinations, models' tokens, and a bought key for its first hour. Billing, `webhook` and `market` need it for those; `start` makes one without it.",
  }),
  FCM_SERVICE_ACCOUNT: text({
    default: undefined,
    accepts: "a Firebase service account's key file, as JSON or in base64",
    test: (value) => readServiceAccount(value) !== undefined,
    secret: true,
    description: "Lets `webhook` reach the devices of your own app, so that a user gives only a device's token.",
  }),
  FCM_API_URL: webAddress({ originOnly: false, description: "A server to use in place of Firebase Cloud Messaging." }),
  FCM_TOKEN_URL: webAddress({
    originOnly: false,
    description: "An endpoint to use in place of Google's for OAuth tokens.",
  }),
  DISCORD_API_URL: webAddress({ originOnly: false, description: "A server to use in place of Discord." }),
  TELEGRAM_API_URL: webAddress({ originOnly: false, description: "A server to use in place of Telegram's Bot API." }),
  SECRETS_ID: text({
    default: undefined,
    accepts: "a secret's name or ARN",
    test: (value) => /^[\w:/+=.@!-]{1,2048}$/.test(value),
    description: "A JSON object in Secrets Manager that holds any secret settings which the environment lacks.",
  }),
  MAIL_FROM: text({
    default: undefined,
    accepts: "an address, or `Name <address>`",
    test: (value) => /^([^\p{C}<>]*<[!-;=?A-~]+@[\w.-]+>|[!-;=?A-~]+@[\w.-]+)$/u.test(value),
    description:
      "A sender that SES has verified. Without it, `serve` leaves mail in the outbox, and `start` runs an inbox.",
  }),
  AWS_ENDPOINT_URL_SES: webAddress({ originOnly: false, description: "A server to use in place of SES." }),
  MAIL_FEEDBACK_QUEUE_URL: url({
    schemes: ["https", "http"],
    description: "The SQS queue that SES's bounces and complaints arrive in. Without it, no address is suppressed.",
  }),
  AWS_ENDPOINT_URL_TRANSLATE: webAddress({
    originOnly: false,
    description: "A server to use in place of Amazon Translate. `start` runs one beside its inbox.",
  }),
  AWS_ENDPOINT_URL_SECRETS_MANAGER: webAddress({
    originOnly: false,
    description: "A server to use in place of Secrets Manager.",
  }),
  SPOOL_DIR: text({
    default: ".tickwell/spool",
    accepts: "a path",
    test: () => true,
    description: "Where usage waits to be shipped. It must outlive the process. `start` uses its data folder instead.",
  }),
  SPOOL_MAX_BYTES: integer({
    default: 2 ** 30,
    min: 1024,
    max: 2 ** 36,
    description: "With this much unshipped usage, a process answers price requests with 503.",
  }),
  NODE_NAME: text({
    default: undefined,
    ...NAME,
    description: "Names this node in usage rows. Without it, the host name does.",
  }),
  AWS_REGION: text({ default: undefined, ...NAME, description: "Noted in usage rows, and read by the AWS SDK." }),
  JOBS: choice({
    of: ["on", "off"],
    default: "on",
    description: "Whether this process helps to run scheduled jobs and to send mail.",
  }),
  BACKFILL: choice({
    of: ["on", "off"],
    default: "on",
    description: "Whether this process's `market` service fetches history and gaps from the exchanges unasked.",
  }),
  MARKET_WORKER_PRIORITY: choice({
    of: ["idle", "normal"],
    default: undefined,
    description:
      "At `idle`, imports and analyses get only the CPU that is left over. That is the default where the process also runs `lpo`.",
  }),
  FUNDAMENTALS_API_KEY: text({
    default: undefined,
    accepts: "a key, without spaces",
    test: (value) => /^[!-~]+$/.test(value),
    secret: true,
    description: "Sent to `fundamentals_url` by the processes that run jobs, as CoinGecko takes it.",
  }),
  SERVER_TYPE: text({
    default: undefined,
    accepts: "`APP_SERVER`, `REPORT_SERVER` or `APP_REPORT_SERVER`",
    test: (value) => /^(APP|REPORT|APP_REPORT)_SERVER$/i.test(value),
    description: "Selects `lpo`, `lrs` or both, when `serve` names no service.",
  }),
  WORKERS: integer({
    default: 1,
    min: 0,
    max: 128,
    description: "Processes that `serve` runs, which share its ports. 0 is one for each core.",
  }),
  DRAIN_SECONDS: integer({
    default: 2,
    min: 0,
    max: 300,
    description: "After SIGTERM, how long `serve` goes on answering while `/ready` says that it is leaving.",
  }),
  TRUSTED_PROXIES: networks({
    description: "The load balancers whose `X-Forwarded-For` is believed. Without it, the header is ignored.",
  }),
  CLOUDWATCH_METRICS: choice({
    of: ["on", "off"],
    default: "off",
    description: "Whether the key figures are written to standard output each minute, as embedded metrics.",
  }),
  HOST: text({
    default: "127.0.0.1",
    accepts: "an IP address or `localhost`",
    test: (value) => isIP(value) !== 0 || value === "localhost",
    description: "The address that every port binds. In a container, use `0.0.0.0`.",
  }),
  PORT: integer({ default: 8080, ...PORT_RANGE, description: "The HTTP API. 0 picks a free port, here and below." }),
  OPS_PORT: integer({ default: 8081, ...PORT_RANGE, description: "`/metrics`, `/live` and `/ready`." }),
  UDP_PORT: integer({ default: 2679, ...PORT_RANGE, description: "Prices over UDP." }),
  REPORT_PORT: integer({ default: 9090, ...PORT_RANGE, description: "Reports, under `serve`." }),
  REPORT_OPS_PORT: integer({ default: 9091, ...PORT_RANGE, description: "The ops routes, beside `REPORT_PORT`." }),
  REPORT_UDP_PORT: integer({ default: 2680, ...PORT_RANGE, description: "The summary over UDP." }),
  UDP_MODE: choice({
    of: ["auto", "batched", "dgram"],
    default: "auto",
    description: "`auto` batches system calls on 64-bit Linux, and uses `node:dgram` elsewhere.",
  }),
  LOG_LEVEL: choice({
    of: ["debug", "info", "warn", "error", "silent"],
    default: "info",
    description: "The least level that is logged.",
  }),
};

export type Settings = ValuesOf<typeof SETTINGS>;
export type Environment = Record<string, string | undefined>;

/** Checks every setting, and names all the bad ones at once. */
export function readSettings(environment: Environment): Settings {
  const { values, problems } = readDeclared(SETTINGS, environment);
  if (problems.size > 0) throw new OperatorError(`${[...problems.values()].join("; ")}.`);
  return values;
}
