import { SETTINGS } from "@tickwell/core/config";
import { Duration } from "aws-cdk-lib";
import * as ecs from "aws-cdk-lib/aws-ecs";
import { Construct } from "constructs";
import type { Foundation } from "./foundation.ts";
import { APP_SUBNETS } from "./network.ts";
import type { ServiceName } from "./presets.ts";
import { CONTAINER, Task } from "./tasks.ts";

/** The image's VOLUME, from which the task's volume takes its owner. */
const SPOOL_DIR = "/var/lib/tickwell/spool";

const MAIN = { http: SETTINGS.PORT.default, ops: SETTINGS.OPS_PORT.default };
const PORTS: Record<ServiceName, { http: number; ops: number; udp?: number }> = {
  lpo: { ...MAIN, udp: SETTINGS.UDP_PORT.default },
  lrs: {
    http: SETTINGS.REPORT_PORT.default,
    ops: SETTINGS.REPORT_OPS_PORT.default,
    udp: SETTINGS.REPORT_UDP_PORT.default,
  },
  webhook: MAIN,
  market: MAIN,
  console: MAIN,
};

export function createCluster(scope: Construct, { vpc }: Foundation): ecs.Cluster {
  return new ecs.Cluster(scope, "Cluster", {
    vpc,
    // An operator's shell prints keys and Stripe's secret, which must not reach a log.
    executeCommandConfiguration: { logging: ecs.ExecuteCommandLogging.NONE },
  });
}

/** `tickwell serve NAME`, on Fargate. */
export class Service extends Construct {
  readonly ports: (typeof PORTS)[ServiceName];
  readonly task: Task;
  readonly fargate: ecs.FargateService;
  /** How long a leaving task keeps its connections before SIGTERM. A report can be a long download. */
  readonly leaveTime: Duration;

  constructor(cluster: ecs.Cluster, name: ServiceName, foundation: Foundation, image: ecs.ContainerImage) {
    super(cluster.stack, name);
    const { preset, vpc, database } = foundation;
    const size = preset.services[name];
    this.ports = PORTS[name];
    this.leaveTime = Duration.seconds(name === "lrs" ? 300 : 30);

    // Whichever task starts first migrates, and the others wait for its lock.
    const command = ["serve", name, "--migrate"];
    const task = new Task(this, "Task", foundation, { image, size, command, restarts: true });
    this.task = task;
    task.set({
      HOST: "0.0.0.0",
      WORKERS: String(Math.ceil(size.vcpus)),
      // The ALB's subnets alone. The partners' NLB passes on whatever header a caller wrote.
      TRUSTED_PROXIES: vpc.publicSubnets.map((subnet) => subnet.ipv4CidrBlock).join(","),
      CLOUDWATCH_METRICS: "on",
      // So that only the console needs Stripe and SES.
      JOBS: name === "console" ? "on" : "off",
    });
    const { http, ops, udp } = this.ports;
    task.container.addPortMappings({ containerPort: http }, { containerPort: ops });
    if (udp) task.container.addPortMappings({ containerPort: udp, protocol: ecs.Protocol.UDP });
    if (name === "webhook") task.decrypt("channels");
    if (name === "market") task.decrypt("models");
    if (name === "console") task.administer();
    // For reports on all keys, and for imports.
    if (name === "lrs" || name === "market") task.knowAdminKey();
    if (name === "lpo" || name === "market") {
      task.sendUsage();
      // Not EFS: the spool opens and locks files on the event loop. See "The spool" in docs/deploy-aws.md.
      task.definition.addVolume({ name: "spool" });
      task.container.addMountPoints({ sourceVolume: "spool", containerPath: SPOOL_DIR, readOnly: false });
      task.set({ SPOOL_DIR });
    }

    // No desired count, or each deployment would undo the scaling.
    this.fargate = new ecs.FargateService(this, "Service", {
      cluster,
      taskDefinition: task.definition,
      vpcSubnets: APP_SUBNETS,
      securityGroups: [task.firewall],
      minHealthyPercent: 100,
      maxHealthyPercent: 200,
      circuitBreaker: { rollback: true },
      availabilityZoneRebalancing: ecs.AvailabilityZoneRebalancing.ENABLED,
      // A task opens no port until it has migrated.
      healthCheckGracePeriod: Duration.minutes(10),
    });
    // The cluster has an address before it has an instance, and no node starts without Postgres.
    this.fargate.node.defaultChild?.node.addDependency(database.cluster, vpc.internetConnectivityEstablished);

    const scaling = this.fargate.autoScaleTaskCount({ minCapacity: size.minTasks, maxCapacity: size.maxTasks });
    const pace = { scaleOutCooldown: Duration.minutes(1), scaleInCooldown: Duration.minutes(10) };
    scaling.scaleOnCpuUtilization("Cpu", { ...pace, targetUtilizationPercent: 50 });
    // Idle streams take memory and no CPU.
    if (name === "lpo") scaling.scaleOnMemoryUtilization("Memory", { ...pace, targetUtilizationPercent: 70 });
  }

  target(kind: "http" | "udp"): ecs.IEcsLoadBalancerTarget {
    const protocol = kind === "udp" ? ecs.Protocol.UDP : ecs.Protocol.TCP;
    return this.fargate.loadBalancerTarget({ containerName: CONTAINER, containerPort: this.ports[kind], protocol });
  }
}
