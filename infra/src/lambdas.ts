import { Duration } from "aws-cdk-lib";
import { HttpApi, HttpMethod, HttpStage } from "aws-cdk-lib/aws-apigatewayv2";
import { HttpLambdaIntegration } from "aws-cdk-lib/aws-apigatewayv2-integrations";
import { Peer, Port, SecurityGroup } from "aws-cdk-lib/aws-ec2";
import { PolicyStatement } from "aws-cdk-lib/aws-iam";
import * as lambda from "aws-cdk-lib/aws-lambda";
import { SqsEventSource } from "aws-cdk-lib/aws-lambda-event-sources";
import type { ISecret } from "aws-cdk-lib/aws-secretsmanager";
import { Construct } from "constructs";
import type { TickwellCode } from "./code.ts";
import { createLogs, type Foundation } from "./foundation.ts";
import { APP_SUBNETS } from "./network.ts";
import { WRITER_TIMEOUT_SECONDS } from "./queues.ts";
import { RECEIPT_PATHS } from "./routes.ts";
import type { Service } from "./services.ts";

export class Lambdas extends Construct {
  readonly writer: lambda.Function;
  readonly receipt: lambda.Function;
  readonly api: HttpApi;

  constructor(scope: Construct, foundation: Foundation, code: TickwellCode, migrator: Service) {
    super(scope, "Lambdas");
    const { preset, vpc, database, secrets, queues, domain } = foundation;
    const firewall = new SecurityGroup(this, "Firewall", { vpc, allowAllOutbound: false });
    firewall.addEgressRule(Peer.anyIpv4(), Port.HTTPS, "Secrets Manager and Stripe, through NAT");
    database.admit(firewall);

    const create = (name: "writer" | "receipt", secret: ISecret, seconds: number): lambda.Function => {
      const made = new lambda.Function(this, name, {
        code: code[name],
        handler: "index.handler",
        runtime: lambda.Runtime.NODEJS_26_X,
        architecture: lambda.Architecture.ARM_64,
        // The size at which Lambda gives one whole core.
        memorySize: 1769,
        timeout: Duration.seconds(seconds),
        reservedConcurrentExecutions: preset.concurrency[name],
        vpc,
        vpcSubnets: APP_SUBNETS,
        securityGroups: [firewall],
        environment: { SECRETS_ID: secret.secretArn },
        logGroup: createLogs(this, `${name}Logs`, preset),
      });
      made.addToRolePolicy(
        new PolicyStatement({ actions: ["secretsmanager:GetSecretValue"], resources: [secret.secretArn] }),
      );
      // A Lambda never migrates, so its new code waits for a service that has.
      made.node.defaultChild?.node.addDependency(migrator.fargate.node.defaultChild ?? migrator);
      return made;
    };

    this.writer = create("writer", secrets.writer, WRITER_TIMEOUT_SECONDS);
    this.writer.addEventSource(
      new SqsEventSource(queues.usage, {
        batchSize: 10,
        reportBatchItemFailures: true,
        // Without it the poller outruns the cap, and each throttled call uses up one of a message's tries.
        maxConcurrency: preset.concurrency.writer,
      }),
    );

    // API Gateway waits 30 s at most.
    this.receipt = create("receipt", secrets.billing, 29).addEnvironment("PUBLIC_URL", domain.url);
    this.api = new HttpApi(this, "ReceiptApi", { apiName: "Tickwell receipt", createDefaultStage: false });
    const throttle = { rateLimit: 10 * preset.concurrency.receipt, burstLimit: 20 * preset.concurrency.receipt };
    new HttpStage(this, "Stage", { httpApi: this.api, autoDeploy: true, throttle });
    const integration = new HttpLambdaIntegration("Receipt", this.receipt);
    for (const path of RECEIPT_PATHS)
      this.api.addRoutes({ path, methods: [HttpMethod.POST, HttpMethod.OPTIONS], integration });
  }
}
