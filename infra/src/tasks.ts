import { SETTINGS, type Settings } from "@tickwell/core/config";
import { Duration } from "aws-cdk-lib";
import { SecurityGroup } from "aws-cdk-lib/aws-ec2";
import * as ecs from "aws-cdk-lib/aws-ecs";
import { PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { LogGroup } from "aws-cdk-lib/aws-logs";
import { Construct } from "constructs";
import { createLogs, type Foundation } from "./foundation.ts";
import type { ServiceSize } from "./presets.ts";

export const CONTAINER = "tickwell";
const OPEN_FILES = 1_048_576;
/** `serve` takes DRAIN_SECONDS and then 20 s at most. */
const STOP_SECONDS = SETTINGS.DRAIN_SECONDS.default + 28;

type Variables = Partial<Record<keyof Settings, string>>;

interface Props extends Partial<Pick<ecs.ContainerDefinitionOptions, "entryPoint" | "command" | "linuxParameters">> {
  image: ecs.ContainerImage;
  size: Pick<ServiceSize, "vcpus" | "memoryGiB" | "poolSize">;
  /** Whether a container that exits is started again in the same task, which keeps its volume. */
  restarts: boolean;
}

/** A task that can reach Postgres and Valkey. Each further right comes with the settings that use it. */
export class Task extends Construct {
  readonly definition: ecs.FargateTaskDefinition;
  readonly container: ecs.ContainerDefinition;
  readonly firewall: SecurityGroup;
  readonly logs: LogGroup;
  readonly #foundation: Foundation;

  constructor(scope: Construct, id: string, foundation: Foundation, { size, restarts, ...options }: Props) {
    super(scope, id);
    this.#foundation = foundation;
    const { preset, vpc, database, cache, domain } = foundation;
    // Exchanges and customers' webhooks can be on any port.
    this.firewall = new SecurityGroup(this, "Firewall", { vpc, allowAllOutbound: true });
    database.admit(this.firewall);
    cache.admit(this.firewall);

    this.logs = createLogs(this, "Logs", preset);
    this.definition = new ecs.FargateTaskDefinition(this, "Definition", {
      cpu: size.vcpus * 1024,
      memoryLimitMiB: size.memoryGiB * 1024,
      runtimePlatform: {
        cpuArchitecture: ecs.CpuArchitecture.X86_64,
        operatingSystemFamily: ecs.OperatingSystemFamily.LINUX,
      },
    });
    this.container = this.definition.addContainer(CONTAINER, {
      ...options,
      user: "1000:1000",
      secrets: {
        PGPASSWORD: ecs.Secret.fromSecretsManager(database.login, "password"),
        VALKEY_URL: ecs.Secret.fromSecretsManager(cache.url),
      },
      // A blocked log would block the event loop.
      logging: ecs.LogDrivers.awsLogs({
        logGroup: this.logs,
        streamPrefix: id,
        mode: ecs.AwsLogDriverMode.NON_BLOCKING,
      }),
      ulimits: [{ name: ecs.UlimitName.NOFILE, softLimit: OPEN_FILES, hardLimit: OPEN_FILES }],
      stopTimeout: Duration.seconds(STOP_SECONDS),
      ...(restarts && { enableRestartPolicy: true, restartAttemptPeriod: Duration.seconds(60) }),
    });
    this.set({
      DATABASE_URL: database.url,
      DATABASE_POOL_SIZE: String(size.poolSize),
      VALKEY_MODE: cache.mode,
      PUBLIC_URL: domain.url,
    });
  }

  set(variables: Variables): void {
    for (const [name, value] of Object.entries(variables)) this.container.addEnvironment(name, value);
  }

  allow(actions: string[], ...resources: string[]): void {
    this.definition.addToTaskRolePolicy(new PolicyStatement({ actions, resources }));
  }

  sendUsage(): void {
    const { usage, deadLetters } = this.#foundation.queues;
    this.set({ USAGE_QUEUE_URL: usage.queueUrl });
    this.allow(["sqs:SendMessage"], usage.queueArn);
    this.allow(["sqs:GetQueueAttributes"], usage.queueArn, deadLetters.queueArn);
  }

  knowAdminKey(): void {
    this.container.addSecret("ADMIN_KEY", ecs.Secret.fromSecretsManager(this.#foundation.secrets.adminKey));
  }

  decrypt(what: "channels" | "models"): void {
    const { secretArn } = this.#foundation.secrets[what];
    this.set({ SECRETS_ID: secretArn });
    this.allow(["secretsmanager:GetSecretValue"], secretArn);
  }

  /** The admin key, billing, mail and dead letters. */
  administer(): void {
    const { secrets, domain, queues } = this.#foundation;
    this.knowAdminKey();
    // Read by the process. ECS would refuse to start a task over a Stripe secret that is not there yet.
    this.set({ SECRETS_ID: secrets.billing.secretArn, MAIL_FROM: domain.sender });
    this.allow(["secretsmanager:GetSecretValue"], secrets.billing.secretArn);
    domain.grantSend(this.definition.taskRole);
    this.set({ MAIL_FEEDBACK_QUEUE_URL: domain.feedback.queue.queueUrl });
    this.allow(["sqs:ReceiveMessage", "sqs:DeleteMessage"], domain.feedback.queue.queueArn);
    // These take no resource.
    this.allow(["ses:GetSendQuota", "translate:TranslateDocument"], "*");
    this.sendUsage();
    this.allow(["sqs:ReceiveMessage", "sqs:DeleteMessage", "sqs:ChangeMessageVisibility"], queues.deadLetters.queueArn);
  }
}
