// One file, since each would load the CDK and synthesise both presets again.
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { systemClock } from "@tickwell/core/clock";
import { readServeSettings, readSettings, SETTINGS, secretProblems, TUNING } from "@tickwell/core/config";
import { CLOUDWATCH_NAMESPACE } from "@tickwell/core/stats";
import { ADMIN_KEY, http, scratchFolder, silentLog, simulateMarket, testDatabase, testQueue } from "@tickwell/testing";
import { App } from "aws-cdk-lib";
import { ContainerImage } from "aws-cdk-lib/aws-ecs";
import { Code } from "aws-cdk-lib/aws-lambda";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { startNode } from "../../packages/cli/src/node/node.ts";
import { KEEP_ALIVE_SECONDS } from "../../packages/core/src/http/app.ts";
import { idOf, RANDOM, Template } from "../test/template.js";
import { buildCode } from "./code.ts";
import { readDeployment } from "./deployment.ts";
import { PRESETS, SERVICE_NAMES } from "./presets.ts";
import { TickwellStack } from "./stack.ts";

const read = (path) => readFileSync(join(import.meta.dirname, "../..", path), "utf8");
const EXAMPLE = { ...readDeployment(read("infra/deployment.example.json")), partnerAccounts: ["012345678901"] };
const attributes = (list) => Object.fromEntries(list.map(({ Key, Value }) => [Key, Value]));
const templates = {};

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), "tickwell-test-"));
  // Its schema check takes longer than all these tests together, and `cdk synth` runs it before any deployment.
  vi.stubEnv("CDK_VALIDATION", "false");
  const { context } = JSON.parse(read("infra/cdk.json"));
  for (const preset of Object.keys(PRESETS)) {
    const app = new App({ context, outdir: join(folder, preset), stackTraces: false, treeMetadata: false });
    // Building the real code once is enough.
    const code =
      preset === "small"
        ? await buildCode(app.outdir)
        : {
            image: ContainerImage.fromRegistry("tickwell"),
            writer: Code.fromInline("0"),
            receipt: Code.fromInline("0"),
          };
    new TickwellStack(app, { ...EXAMPLE, preset }, code);
    templates[preset] = new Template(app.synth());
  }
  return () => rmSync(folder, { recursive: true });
});

describe.each(Object.keys(PRESETS))("the %s preset", (name) => {
  const preset = PRESETS[name];
  let t;
  beforeAll(() => {
    t = templates[name];
  });

  test("needs no lookup, and draws no warning", () => {
    expect(t.assembly.manifest.missing).toBeUndefined();
    expect(t.artifact.messages.filter(({ level }) => level !== "info")).toEqual([]);
    expect(t.all("EC2::Subnet")).toHaveLength(3 * preset.zones);
  });

  test("every variable is a declared setting whose value parses, and no service lacks one", () => {
    expect(t.processes()).toHaveLength(8);
    for (const { name, full, stored } of t.processes()) {
      expect(Object.keys(full).filter((key) => !(key in SETTINGS) && key !== "PGPASSWORD")).toEqual([]);
      expect(Object.keys(stored).filter((key) => !SETTINGS[key].secret)).toEqual([]);
      expect(secretProblems(readSettings(full), [name])).toEqual(new Map());
      const url = new URL(full.DATABASE_URL);
      expect([url.password || full.PGPASSWORD, url.search]).toEqual([RANDOM, "?sslmode=verify-full"]);
    }
  });

  test("the console starts both before Stripe's secrets are added, and after", () => {
    const { full } = t.processes().find(({ name }) => name === "console");
    for (const stripe of [{}, { STRIPE_SECRET_KEY: "sk_test_1", STRIPE_WEBHOOK_SECRET: "whsec_1" }])
      expect(secretProblems(readSettings({ ...full, ...stripe }), ["console"])).toEqual(new Map());
  });

  test("no secret is in a plain variable, and only stores and other secrets resolve one", () => {
    for (const { plain } of t.processes()) {
      expect(Object.keys(plain).filter((key) => /_KEY$|SECRET$|PASSWORD|VALKEY_URL/.test(key))).toEqual([]);
      expect(Object.values(plain).filter((value) => URL.parse(value)?.password)).toEqual([]);
    }
    const resolving = Object.values(t.resources).filter((resource) => JSON.stringify(resource).includes("{{resolve"));
    expect(new Set(resolving.map(({ Type }) => Type))).toEqual(
      new Set(["AWS::RDS::DBCluster", "AWS::ElastiCache::ReplicationGroup", "AWS::SecretsManager::Secret"]),
    );
    expect(t.text(t.one("RDS::DBCluster").MasterUserPassword)).toMatch(/^{{resolve:secretsmanager:.*}}$/);
    expect(t.text(t.one("ElastiCache::ReplicationGroup").AuthToken)).toMatch(/^{{resolve:secretsmanager:.*}}$/);
    expect(JSON.stringify(t.artifact.template.Outputs)).not.toContain("{{resolve");
    expect(t.one("ECS::Cluster").Configuration.ExecuteCommandConfiguration).toEqual({ Logging: "NONE" });
  });

  test("the stores have no way out, and the code has one only through NAT", () => {
    const exits = (subnets) =>
      subnets.map((subnet) => {
        const { RouteTableId } = t.all("EC2::SubnetRouteTableAssociation").find((a) => a.SubnetId.Ref === subnet.Ref);
        const route = t.all("EC2::Route").find((route) => route.RouteTableId.Ref === RouteTableId.Ref);
        return route ? (route.NatGatewayId ? "nat" : "internet") : "none";
      });
    const stores = [t.one("RDS::DBSubnetGroup"), t.one("ElastiCache::SubnetGroup")].flatMap((group) => group.SubnetIds);
    const code = [
      ...t.all("ECS::Service").flatMap((service) => service.NetworkConfiguration.AwsvpcConfiguration.Subnets),
      ...t.all("Lambda::Function").flatMap((lambda) => lambda.VpcConfig.SubnetIds),
    ];
    expect([new Set(exits(stores)), new Set(exits(code))]).toEqual([new Set(["none"]), new Set(["nat"])]);
    expect(new Set(t.all("RDS::DBInstance").map((instance) => instance.PubliclyAccessible))).toEqual(new Set([false]));
  });

  test("the internet reaches four ports, all on balancers", () => {
    const open = t.ingress().filter(({ from }) => from.includes("/"));
    expect(open.map(({ to, port }) => `${to.slice(0, 3)} ${port}`).sort()).toEqual([
      "Udp 2679/udp",
      "Udp 2680/udp",
      "Web 443/tcp",
      "Web 80/tcp",
    ]);
  });

  test("firewalls let each balancer reach its targets and their checks, and all code reach its stores", () => {
    const rules = t.ingress();
    const allows = (from, to, port) =>
      expect(rules).toContainEqual({
        from: expect.stringMatching(`^${from}`),
        to: expect.stringMatching(`^${to}`),
        port,
      });
    for (const name of SERVICE_NAMES) {
      for (const { id, Port, Protocol, HealthCheckPort } of t.groupsOf(name)) {
        allows(id.slice(0, 3), name, `${Port}/${Protocol === "UDP" ? "udp" : "tcp"}`);
        allows(id.slice(0, 3), name, `${HealthCheckPort}/tcp`);
      }
    }
    for (const name of [...SERVICE_NAMES, "Operator"]) allows(name, "Cache", "6379/tcp");
    for (const name of [...SERVICE_NAMES, "Operator", "Lambdas"]) allows(name, "Database", "5432/tcp");
  });

  test("Aurora 17 and Valkey are encrypted, and the database is backed up and hard to delete", () => {
    const cluster = t.one("RDS::DBCluster");
    expect(cluster).toMatchObject({
      EngineVersion: expect.stringMatching(/^17\./),
      StorageEncrypted: true,
      DeletionProtection: true,
      BackupRetentionPeriod: preset.database.backupDays,
    });
    expect(t.resources[cluster.id].DeletionPolicy).toBe("Snapshot");
    expect(t.at(cluster.DBClusterParameterGroupName).Parameters).toEqual({ "rds.force_ssl": "1" });
    expect(t.text(t.one("Backup::BackupSelection").BackupSelection.Resources[0])).toContain(cluster.id);

    const cache = t.one("ElastiCache::ReplicationGroup");
    expect(cache).toMatchObject({ Engine: "valkey", TransitEncryptionEnabled: true, AtRestEncryptionEnabled: true });
    const { VALKEY_MODE, VALKEY_URL } = t.processes()[0].full;
    expect([cache.ClusterMode, VALKEY_MODE]).toEqual(name === "large" ? ["enabled", "cluster"] : [undefined, "single"]);
    expect(VALKEY_URL).toMatch(`rediss://:${RANDOM}@`);
  });

  test("no right is a wildcard, and each process reads only its own secrets", () => {
    const statements = t
      .all("IAM::Policy")
      .flatMap(({ id, PolicyDocument }) => PolicyDocument.Statement.map((statement) => ({ id, ...statement })));
    expect(statements.flatMap(({ Action }) => Action).filter((action) => action.includes("*"))).toEqual([]);
    const anywhere = statements.filter(({ Resource }) => Resource === "*").flatMap(({ Action }) => Action);
    const takeNoResource = /^(ecr:GetAuthorizationToken|ssmmessages:|ses:GetSendQuota$|translate:TranslateDocument$)/;
    expect(anywhere.filter((action) => !takeNoResource.test(action))).toEqual([]);

    const holders = (what) =>
      statements
        .filter((statement) => JSON.stringify(statement).includes(what))
        .map(({ id }) => /^(Lambdas)?([A-Z]?[a-z]+)/.exec(id)[2])
        .sort();
    expect(holders("SecretsBilling")).toEqual(["Operator", "console", "receipt"]);
    expect(holders("SecretsChannels")).toEqual(["webhook"]);
    expect(holders("SecretsModels")).toEqual(["market"]);
    expect(holders("SecretsWriter")).toEqual(["writer"]);
    expect(holders("SecretsAdminKey")).toEqual(["Operator", "console", "lrs", "market"]);
    for (const right of ["ses:SendEmail", "ses:SendRawEmail", "ses:GetSendQuota", "translate:", "MailFeedbackQueue"])
      expect(holders(right)).toEqual(["Operator", "console"]);
    expect(holders("sqs:SendMessage")).toEqual(["Operator", "console", "lpo", "market"]);
    expect(holders("ssmmessages")).toEqual(["Operator"]);
    expect(t.processes().flatMap(({ name, full }) => (full.JOBS === "on" ? name : []))).toEqual(["console"]);
  });

  test("SES's bounces and complaints reach the console's queue, and nothing else can", () => {
    const [set, topic, queue] = [
      t.one("SES::ConfigurationSet"),
      t.one("SNS::Topic", "DomainMailFeedback"),
      t.one("SQS::Queue", "DomainMailFeedback"),
    ];
    expect(t.one("SES::EmailIdentity").ConfigurationSetAttributes).toEqual({ ConfigurationSetName: { Ref: set.id } });
    expect(t.one("SES::ConfigurationSetEventDestination").EventDestination).toMatchObject({
      MatchingEventTypes: ["bounce", "complaint"],
      SnsDestination: { TopicARN: { Ref: topic.id } },
    });
    expect(t.one("SNS::Subscription", "DomainMailFeedback").Endpoint).toEqual({ "Fn::GetAtt": [queue.id, "Arn"] });
    const allowedBy = (type) =>
      t
        .one(type, "DomainMailFeedback")
        .PolicyDocument.Statement.flatMap(({ Effect, Principal, Condition }) =>
          Effect === "Allow" ? [Principal.Service, JSON.stringify(Condition)] : [],
        );
    expect(allowedBy("SNS::TopicPolicy")).toEqual(["ses.amazonaws.com", expect.stringContaining(set.id)]);
    expect(allowedBy("SQS::QueuePolicy")).toEqual(["sns.amazonaws.com", expect.stringContaining(topic.id)]);
  });

  test("a service waits for Aurora and migrates, and the Lambdas wait for a service", () => {
    const waitsFor = ({ id }) => t.resources[id].DependsOn;
    for (const name of SERVICE_NAMES) {
      expect(t.container(name).Command).toEqual(["serve", name, "--migrate"]);
      expect(waitsFor(t.one("ECS::Service", name))).toContain(t.one("RDS::DBInstance", "DatabaseClusterWriter").id);
    }
    for (const lambda of t.all("Lambda::Function"))
      expect(waitsFor(lambda)).toContain(t.one("ECS::Service", "console").id);
  });

  test("no resource waits for itself", () => {
    const done = new Set();
    const visit = (id, path) => {
      if (path.includes(id)) throw new Error([...path, id].join(" -> "));
      if (done.has(id)) return;
      const named = JSON.stringify(t.resources[id]).match(/(?<=")\w+(?=")/g);
      for (const other of named) if (other !== id && Object.hasOwn(t.resources, other)) visit(other, [...path, id]);
      done.add(id);
    };
    for (const id of Object.keys(t.resources)) visit(id, []);
    expect(done.size).toBeLessThan(500);
  });

  test("an outage replaces no task, and one that leaves has time to finish", () => {
    for (const { name, full } of t.processes().slice(0, SERVICE_NAMES.length)) {
      const { StopTimeout, HealthCheck, Ulimits } = t.container(name);
      expect(new Set(t.groupsOf(name).map((group) => group.HealthCheckPath))).toEqual(new Set(["/live"]));
      expect(HealthCheck).toBeUndefined();
      expect(StopTimeout).toBeGreaterThan(readSettings(full).DRAIN_SECONDS + 20);
      expect(Ulimits[0].SoftLimit).toBeGreaterThan(2 * TUNING.max_connections.default);
      const service = t.one("ECS::Service", name);
      expect(service.DesiredCount).toBeUndefined();
      expect(service.DeploymentConfiguration).toMatchObject({
        MinimumHealthyPercent: 100,
        DeploymentCircuitBreaker: { Enable: true, Rollback: true },
      });
      const { minTasks: MinCapacity, maxTasks: MaxCapacity } = preset.services[name];
      expect(t.one("ApplicationAutoScaling::ScalableTarget", name)).toMatchObject({ MinCapacity, MaxCapacity });
    }
  });

  test("the spool is on a volume that the image's user owns, and that a restarted container finds again", () => {
    const { MountPoints, RestartPolicy, User } = t.container("lpo");
    const { SPOOL_DIR } = t.processes()[0].plain;
    expect([MountPoints[0].ContainerPath, RestartPolicy.Enabled]).toEqual([SPOOL_DIR, true]);
    expect(read("Dockerfile").split("\n")).toEqual(expect.arrayContaining([`VOLUME ${SPOOL_DIR}`, `USER ${User}`]));
    // Fargate's 20 GiB also hold the image.
    expect(preset.services.lpo.vcpus * SETTINGS.SPOOL_MAX_BYTES.default).toBeLessThan(15 * 2 ** 30);
  });

  test("the ALB closes an idle connection before a node does, and only it is believed about callers", () => {
    const alb = t.one("ElasticLoadBalancingV2::LoadBalancer", "Web");
    const idle = Number(attributes(alb.LoadBalancerAttributes)["idle_timeout.timeout_seconds"]);
    const heartbeatMs = /HEARTBEAT_MS = ([\d_]+)/.exec(read("services/lpo/src/streams/stream.ts"))[1].replace("_", "");
    expect(idle).toBeLessThan(KEEP_ALIVE_SECONDS);
    expect(idle * 1000).toBeGreaterThan(2 * heartbeatMs);

    const ranges = ({ Subnets }) => Subnets.map((subnet) => t.at(subnet).CidrBlock);
    const { TRUSTED_PROXIES } = readSettings(t.processes()[0].full);
    expect(TRUSTED_PROXIES).toEqual(ranges(alb));
    for (const range of ranges(t.one("ElasticLoadBalancingV2::LoadBalancer", "Partners")))
      expect(TRUSTED_PROXIES).not.toContain(range);
  });

  test("at full scale, in the middle of a deployment, the pools fit in Postgres", () => {
    const POOLS = { lpo: 1, lrs: 3, webhook: 2, market: 3, console: 1 };
    // The change feed, a migration or a writer, and the job queue's.
    const BESIDE_POOLS = 5;
    let total = preset.concurrency.writer + preset.concurrency.receipt;
    for (const { name, full } of t.processes().slice(0, SERVICE_NAMES.length)) {
      const { WORKERS, DATABASE_POOL_SIZE } = readSettings(full);
      total += 2 * preset.services[name].maxTasks * WORKERS * (POOLS[name] * DATABASE_POOL_SIZE + BESIDE_POOLS);
    }
    expect(total).toBeLessThan(Number(t.one("RDS::DBParameterGroup").Parameters.max_connections));
  });

  test("the writer hands back single messages, is never throttled, and has a dead-letter queue", () => {
    const trigger = t.one("Lambda::EventSourceMapping");
    const [writer, queue] = [t.at(trigger.FunctionName), t.at(trigger.EventSourceArn)];
    expect(trigger.FunctionResponseTypes).toEqual(["ReportBatchItemFailures"]);
    expect(trigger.ScalingConfig.MaximumConcurrency).toBe(writer.ReservedConcurrentExecutions);
    expect(queue.VisibilityTimeout).toBeGreaterThanOrEqual(6 * writer.Timeout);
    expect(t.at(queue.RedrivePolicy.deadLetterTargetArn).MessageRetentionPeriod).toBe(14 * 86_400);
    expect(t.processes()[0].plain.USAGE_QUEUE_URL).toContain(queue.id);
  });

  test("API Gateway and the ALB both lead to the capped receipt function", () => {
    const receipt = t.one("Lambda::Function", "Lambdasreceipt");
    expect(receipt.ReservedConcurrentExecutions).toBe(preset.concurrency.receipt);
    expect(idOf(t.one("ApiGatewayV2::Integration").IntegrationUri)).toBe(receipt.id);
    for (const path of ["/billing/receipt", "/billing/webhook"]) {
      expect(t.all("ApiGatewayV2::Route").map((route) => route.RouteKey)).toContain(`POST ${path}`);
      expect(idOf(t.at({ Ref: t.route(path) }).Targets[0].Id)).toBe(receipt.id);
    }
  });

  test("only the listed partners may ask for PrivateLink, and each must be accepted", () => {
    const service = t.one("EC2::VPCEndpointService");
    expect([service.AcceptanceRequired, t.at(service.NetworkLoadBalancerArns[0]).Scheme]).toEqual([true, "internal"]);
    expect(t.one("EC2::VPCEndpointServicePermissions").AllowedPrincipals).toEqual(["arn:aws:iam::012345678901:root"]);
  });

  test("each alarm tells someone and links to its entry in the runbook, and each entry has an alarm", () => {
    const linked = t.all("CloudWatch::Alarm").map(({ AlarmName, AlarmDescription, AlarmActions }) => {
      const entry = AlarmName.split("-")[1];
      expect(AlarmDescription.split(" ").at(-1)).toBe(`${EXAMPLE.runbookUrl}#${entry.toLowerCase()}`);
      expect(AlarmActions).toEqual([t.one("SNS::Subscription", "Alarms").TopicArn]);
      return entry;
    });
    expect(new Set(linked)).toEqual(new Set(read("docs/runbook-aws.md").match(/(?<=^### ).*/gm)));
  });

  test("alarms on AWS's metrics use names from the CDK's catalogue", () => {
    const require = createRequire(import.meta.url);
    const known = ["apigatewayv2", "ecs", "elasticache", "elasticloadbalancingv2", "lambda", "rds", "ses", "sqs"]
      .map((name) =>
        require(join(dirname(require.resolve(`aws-cdk-lib/aws-${name}`)), `lib/${name}-canned-metrics.generated.js`)),
      )
      .flatMap(Object.values)
      .flatMap((group) => Object.getOwnPropertyNames(group).map((key) => group[key]))
      .filter((make) => typeof make === "function")
      .map((make) => make({}))
      .map(({ namespace, metricName }) => `${namespace} ${metricName}`);
    const used = t
      .alarmMetrics()
      .filter(({ Namespace }) => Namespace.startsWith("AWS/"))
      .map(({ Namespace, MetricName }) => `${Namespace} ${MetricName}`);
    // The catalogue has no AWS Backup.
    expect([...new Set(used).difference(new Set(known))]).toEqual(["AWS/Backup NumberOfBackupJobsFailed"]);
  });
});

test("a change of preset keeps the database, its subnets, and the secret that the operator has added to", () => {
  const { small, large } = templates;
  expect(large.one("SecretsManager::Secret", "SecretsBilling")).toEqual(
    small.one("SecretsManager::Secret", "SecretsBilling"),
  );
  expect(large.one("RDS::DBCluster").id).toBe(small.one("RDS::DBCluster").id);
  expect(large.all("EC2::Subnet")).toEqual(expect.arrayContaining(small.all("EC2::Subnet")));
});

test("each Lambda's asset holds its handler, and the image's holds no dependencies", () => {
  const t = templates.small;
  const files = (hash) => readdirSync(join(t.assembly.directory, `asset.${hash}`));
  for (const { Code, Handler } of t.all("Lambda::Function"))
    expect(files(Code.S3Key.replace(".zip", ""))).toContain(Handler.replace(".handler", ".mjs"));
  const image = files(t.container("lpo").Image["Fn::Sub"].split(":").at(-1));
  expect([image.includes("Dockerfile"), image.includes("node_modules")]).toEqual([true, false]);
});

test("alarms on log lines look for lines that the code writes", () => {
  const SOURCES = {
    console: read("packages/core/src/jobs/index.ts") + read("packages/core/src/mailer/mailer.ts"),
    Lambdaswriter: read("lambdas/queued-writer/src/handler.ts"),
  };
  const filters = templates.small.all("Logs::MetricFilter");
  const writerOf = ({ LogGroupName }) => /^\w+?(?=Task|Logs)/.exec(idOf(LogGroupName))[0];
  expect(new Set(filters.map(writerOf))).toEqual(new Set(Object.keys(SOURCES)));
  for (const filter of filters) expect(SOURCES[writerOf(filter)]).toContain(/".*"/.exec(filter.FilterPattern)[0]);
  const used = templates.small.alarmMetrics().filter(({ Namespace }) => Namespace === `${CLOUDWATCH_NAMESPACE}/Logs`);
  expect(used.map(({ MetricName }) => MetricName).sort()).toEqual(
    filters.map((f) => f.MetricTransformations[0].MetricName).sort(),
  );
});

test("the docs and shell.sh name only outputs that exist", () => {
  const text = ["docs/deploy-aws.md", "docs/runbook-aws.md", "infra/shell.sh"].map(read).join();
  const outputs = Object.keys(templates.small.artifact.template.Outputs);
  expect(outputs).toEqual(expect.arrayContaining(text.match(/(?<=\$\(output )\w+/g)));
});

/** Runs a service with its task's variables, but on local stores and free ports. */
async function runService(t, name) {
  const { url, db } = await testDatabase();
  await simulateMarket(db, { assets: ["BTC"] });
  const {
    SECRETS_ID: _secrets,
    MAIL_FROM: _mail,
    MAIL_FEEDBACK_QUEUE_URL: _feedback,
    ...plain
  } = t.processes().find((p) => p.name === name).plain;
  const ports = Object.keys(SETTINGS).flatMap((key) => (key.endsWith("PORT") ? [[key, "0"]] : []));
  const settings = readServeSettings([name], {
    ...plain,
    ...Object.fromEntries(ports),
    ...{ HOST: "127.0.0.1", DATABASE_URL: url, SPOOL_DIR: scratchFolder(), JOBS: "off", ADMIN_KEY },
    USAGE_QUEUE_URL: plain.USAGE_QUEUE_URL && (await testQueue()).url,
  });

  const apps = new Map();
  const onApp = ({ fastify }) => {
    apps.set(fastify, []);
    fastify.addHook("onRoute", (route) => void apps.get(fastify).push(route.url));
  };
  subscribe("fastify.initialization", onApp);
  onTestFinished(() => void unsubscribe("fastify.initialization", onApp));
  const eachMinute = [];
  const every = (ms, run) => (ms === 60_000 && eachMinute.push(run) ? () => {} : systemClock.every(ms, run));
  const node = await startNode({
    services: [name],
    settings,
    clock: { ...systemClock, every },
    log: silentLog.child({}),
  });
  onTestFinished(() => node[Symbol.asyncDispose]());

  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  for (const run of eachMinute) run();
  const figures = JSON.parse(write.mock.calls.find(([line]) => line.includes("_aws"))[0]);
  write.mockRestore();
  const [, paths] = [...apps].find(([app]) => app.server.address()?.port === Number(new URL(node.url).port));
  return { node, paths: [...new Set(paths)], figures };
}

test.each(SERVICE_NAMES)(
  "a real %s gets each of its routes, passes its check, and reports its alarms' metrics",
  async (name) => {
    const t = templates.small;
    const { node, paths, figures } = await runService(t, name);
    const group = t.groupsOf(name).find(({ Protocol }) => Protocol === "HTTP");

    const ANSWERED_ELSEWHERE = ["/health", "/public/status", "/billing/receipt", "/billing/webhook"];
    const own = paths.filter((path) => !ANSWERED_ELSEWHERE.includes(path)).map((path) => path.replace(/:\w+|\*/g, "x"));
    expect(own.length).toBeGreaterThan(1);
    expect(own.flatMap((path) => [path, `${path}/`]).filter((path) => t.route(path) !== group.id)).toEqual([]);

    const [port, opsPort] = node.reportUrl ? ["REPORT_PORT", "REPORT_OPS_PORT"] : ["PORT", "OPS_PORT"];
    expect([group.Port, Number(group.HealthCheckPort)]).toEqual([SETTINGS[port].default, SETTINGS[opsPort].default]);
    expect((await http(node.opsUrl + group.HealthCheckPath)).status).toBe(200);
    expect(t.groupsOf(name).some(({ Protocol }) => Protocol === "UDP")).toBe(Boolean(node.prices ?? node.reports));

    const watched = t
      .alarmMetrics()
      .filter(({ Namespace, Dimensions }) => Namespace === CLOUDWATCH_NAMESPACE && Dimensions[0].Value === name);
    expect(watched.length).toBeGreaterThan(2);
    const [{ Metrics, Dimensions }] = figures._aws.CloudWatchMetrics;
    for (const metric of watched) {
      expect(Metrics.map(({ Name }) => Name)).toContain(metric.MetricName);
      expect(metric.Dimensions).toEqual(Dimensions[0].map((Name) => ({ Name, Value: figures[Name] })));
    }
  },
);
