import { SETTINGS } from "@tickwell/core/config";
import { CLOUDWATCH_NAMESPACE, type CLOUDWATCH_UNITS } from "@tickwell/core/stats";
import { Duration, Stack } from "aws-cdk-lib";
import {
  Alarm,
  ComparisonOperator,
  type IMetric,
  MathExpression,
  Metric,
  TreatMissingData,
} from "aws-cdk-lib/aws-cloudwatch";
import { SnsAction } from "aws-cdk-lib/aws-cloudwatch-actions";
import { HttpCodeElb } from "aws-cdk-lib/aws-elasticloadbalancingv2";
import { PolicyStatement, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import { FilterPattern, type ILogGroup } from "aws-cdk-lib/aws-logs";
import { Topic } from "aws-cdk-lib/aws-sns";
import { EmailSubscription } from "aws-cdk-lib/aws-sns-subscriptions";
import { Construct } from "constructs";
import type { UdpBalancer, WebBalancer } from "./balancers.ts";
import type { Deployment } from "./deployment.ts";
import type { Foundation } from "./foundation.ts";
import type { Lambdas } from "./lambdas.ts";
import { SERVICE_NAMES, type ServiceName } from "./presets.ts";
import type { Service } from "./services.ts";

interface Watched extends Foundation {
  services: Record<ServiceName, Service>;
  lambdas: Lambdas;
  web: WebBalancer;
  udp: UdpBalancer;
}

type Rule = {
  /** The heading of its entry in the runbook. */
  entry: string;
  /** What tells it from the other alarms of that entry. */
  of?: string;
  says: string;
  metric: IMetric;
  /** In a row. */
  periods: number;
  /** Whether no data is itself the fault. */
  mustReport?: boolean;
} & ({ above: number } | { below: number });

const MAX = { period: Duration.minutes(1), statistic: "Maximum" };
const SUM = { ...MAX, statistic: "Sum" };
const MEAN = { ...MAX, statistic: "Average" };

function own(metricName: keyof typeof CLOUDWATCH_UNITS, Service: ServiceName, how: typeof MAX): Metric {
  return new Metric({ namespace: CLOUDWATCH_NAMESPACE, metricName, dimensionsMap: { Service }, ...how });
}

function serviceRules({ services, web }: Watched, of: ServiceName): Rule[] {
  const { fargate } = services[of];
  // biome-ignore format: a table
  return [
    { entry: "ServiceDown", says: "No task answers", metric: web.groups[of].metrics.healthyHostCount(MAX), below: 1, periods: 2, mustReport: true },
    { entry: "ServerErrors", says: "Answers are failing with 5xx", metric: own("Errors5xx", of, SUM), above: 10, periods: 3 },
    { entry: "BackgroundErrors", says: "Background work is failing", metric: own("BackgroundErrors", of, SUM), above: 0, periods: 5 },
    { entry: "StoreDown", says: "A task cannot reach Postgres or Valkey", metric: own("StoresDown", of, MAX), above: 0, periods: 3 },
    { entry: "ServiceCpu", says: "Scaling is not keeping up", metric: fargate.metricCpuUtilization(MEAN), above: 85, periods: 10 },
    { entry: "ServiceMemory", says: "A task is nearly out of memory", metric: fargate.metricMemoryUtilization(MAX), above: 90, periods: 5 },
  ].map((rule) => ({ ...rule, of }));
}

function sharedRules({ preset, database, cache, queues, services, lambdas, web, udp }: Watched): Rule[] {
  const { cluster, vault } = database;
  const busiestCacheNode = (metricName: string): IMetric => {
    const metrics = cache.nodeIds.map((CacheClusterId, index) => [
      `node${index}`,
      new Metric({ namespace: "AWS/ElastiCache", metricName, dimensionsMap: { CacheClusterId }, ...MAX }),
    ]);
    const expression = `MAX([${metrics.map(([id]) => id).join(",")}])`;
    return new MathExpression({ expression, usingMetrics: Object.fromEntries(metrics), period: MAX.period });
  };

  const backups = new Metric({
    namespace: "AWS/Backup",
    metricName: "NumberOfBackupJobsFailed",
    dimensionsMap: { BackupVaultName: vault.backupVaultName },
    ...SUM,
    period: Duration.hours(1),
  });
  const bounces = new Metric({
    namespace: "AWS/SES",
    metricName: "Reputation.BounceRate",
    ...MAX,
    period: Duration.hours(1),
  });
  const logged = (logs: ILogGroup, metricName: string, message: string, how = SUM): IMetric =>
    logs
      .addMetricFilter(metricName, {
        filterPattern: FilterPattern.stringValue("$.msg", "=", message),
        metricNamespace: `${CLOUDWATCH_NAMESPACE}/Logs`,
        metricName,
      })
      .metric(how);
  const consoleLogs = services.console.task.logs;
  // Nothing else shows these: a message that is handed back is no error to Lambda, and SQS leaves one that was received
  // three times out of the queue's age. The period is longer than the wait between a message's tries.
  const failedWrites = logged(lambdas.writer.logGroup, "WritesFailed", "Could not write a message", {
    ...SUM,
    period: Duration.minutes(10),
  });
  const fewestFeeds = (of: ServiceName): IMetric => own("FeedsLive", of, { ...MAX, statistic: "Minimum" });

  // biome-ignore format: a table
  return [
    ...Object.entries(udp.groups).map(([of, group]) => (
      { entry: "UdpDown", of, says: "No task takes UDP", metric: group.metrics.healthyHostCount(MAX), below: 1, periods: 2, mustReport: true })),
    ...(["lpo", "webhook"] as const).map((of) => (
      { entry: "FeedsLow", of, says: "A task has too few exchanges, or reports none", metric: fewestFeeds(of), below: 3, periods: 5, mustReport: true })),
    { entry: "BalancerErrors", says: "The ALB itself is answering 5xx", metric: web.balancer.metrics.httpCodeElb(HttpCodeElb.ELB_5XX_COUNT, SUM), above: 10, periods: 3 },
    { entry: "SlowPrices", says: "One price in a hundred takes over 500 ms", metric: web.groups.lpo.metrics.targetResponseTime({ ...MAX, statistic: "p99" }), above: 0.5, periods: 5 },
    { entry: "Shedding", says: "The governor is refusing requests", metric: own("Shed", "lpo", SUM), above: 0, periods: 5 },
    { entry: "UsageNotShipping", says: "Usage is waiting on a task, and would be lost with it", metric: own("UsageLagSeconds", "lpo", MAX), above: 30, periods: 2 },
    { entry: "SpoolFilling", says: "A spool is half full", metric: own("SpoolBytes", "lpo", MAX), above: SETTINGS.SPOOL_MAX_BYTES.default / 2, periods: 1 },
    { entry: "PushBacklog", says: "Pushes are waiting to be sent", metric: own("PushBacklog", "webhook", MAX), above: 1000, periods: 5 },
    { entry: "QueueBehind", says: "Usage has waited 15 minutes for the writer", metric: queues.usage.metricApproximateAgeOfOldestMessage(MAX), above: 900, periods: 5 },
    { entry: "WritesFailing", says: "The writer is handing usage back", metric: failedWrites, above: 0, periods: 2 },
    { entry: "DeadLetters", says: "Usage could not be written", metric: queues.deadLetters.metricApproximateNumberOfMessagesVisible(MAX), above: 0, periods: 1 },
    { entry: "LambdaErrors", of: "writer", says: "The function is failing", metric: lambdas.writer.metricErrors(SUM), above: 0, periods: 3 },
    { entry: "LambdaErrors", of: "receipt", says: "The function is failing", metric: lambdas.receipt.metricErrors(SUM), above: 0, periods: 1 },
    { entry: "ReceiptThrottled", says: "Billing calls are past the function's cap", metric: lambdas.receipt.metricThrottles(SUM), above: 0, periods: 3 },
    { entry: "StripeEventsFailing", says: "Stripe's events are getting 5xx", metric: lambdas.api.metricServerError(SUM), above: 0, periods: 1 },
    { entry: "DatabaseCpu", says: "Aurora is short of CPU", metric: cluster.metricCPUUtilization(MAX), above: 80, periods: 15 },
    { entry: "DatabaseConnections", says: "Aurora is nearly out of connections", metric: cluster.metricDatabaseConnections(MAX), above: 0.8 * preset.database.maxConnections, periods: 5 },
    { entry: "CacheCpu", says: "A Valkey node is short of CPU", metric: busiestCacheNode("EngineCPUUtilization"), above: 80, periods: 10 },
    { entry: "CacheMemory", says: "A Valkey node is nearly full", metric: busiestCacheNode("DatabaseMemoryUsagePercentage"), above: 80, periods: 5 },
    { entry: "BackupFailed", says: "A backup of the database failed", metric: backups, above: 0, periods: 1 },
    { entry: "JobFailed", says: "A scheduled job failed", metric: logged(consoleLogs, "JobsFailed", "A job failed"), above: 0, periods: 1 },
    { entry: "MailGivenUp", says: "A mail will not be sent", metric: logged(consoleLogs, "MailGivenUp", "Gave up on a mail"), above: 0, periods: 1 },
    { entry: "MailBounces", says: "Too much mail is bouncing", metric: bounces, above: 0.04, periods: 1 },
  ];
}

export class Alarms extends Construct {
  constructor(scope: Construct, watched: Watched, { alarmEmail, runbookUrl }: Deployment) {
    super(scope, "Alarms");
    const { stackName, account } = Stack.of(this);
    const topic = new Topic(this, "Topic", { enforceSSL: true });
    // The policy that enforces TLS replaces the default one, which is what let CloudWatch publish.
    topic.addToResourcePolicy(
      new PolicyStatement({
        principals: [new ServicePrincipal("cloudwatch.amazonaws.com")],
        actions: ["sns:Publish"],
        resources: [topic.topicArn],
        conditions: { StringEquals: { "aws:SourceAccount": account } },
      }),
    );
    topic.addSubscription(new EmailSubscription(alarmEmail));

    for (const rule of [...SERVICE_NAMES.flatMap((name) => serviceRules(watched, name)), ...sharedRules(watched)]) {
      const name = rule.of ? `${rule.entry}-${rule.of}` : rule.entry;
      const alarm = new Alarm(this, name, {
        alarmName: `${stackName}-${name}`,
        alarmDescription: `${rule.says}. ${runbookUrl}#${rule.entry.toLowerCase()}`,
        metric: rule.metric,
        ...("above" in rule
          ? { threshold: rule.above, comparisonOperator: ComparisonOperator.GREATER_THAN_THRESHOLD }
          : { threshold: rule.below, comparisonOperator: ComparisonOperator.LESS_THAN_THRESHOLD }),
        evaluationPeriods: rule.periods,
        treatMissingData: rule.mustReport ? TreatMissingData.BREACHING : TreatMissingData.NOT_BREACHING,
      });
      alarm.addAlarmAction(new SnsAction(topic));
      alarm.addOkAction(new SnsAction(topic));
    }
  }
}
