import { CfnOutput } from "aws-cdk-lib";
import { type Cluster, type ContainerImage, LinuxParameters } from "aws-cdk-lib/aws-ecs";
import type { Foundation } from "./foundation.ts";
import { APP_SUBNETS } from "./network.ts";
import { Task } from "./tasks.ts";

const CHANNELS = ["CreateControlChannel", "CreateDataChannel", "OpenControlChannel", "OpenDataChannel"];

/** The task that shell.sh starts and enters, for one-off commands. It needs no service to be up, and ends by itself. */
export function createOperatorTask(cluster: Cluster, foundation: Foundation, image: ContainerImage): void {
  const { stack } = cluster;
  const task = new Task(stack, "Operator", foundation, {
    image,
    size: { vcpus: 0.5, memoryGiB: 1, poolSize: 2 },
    entryPoint: ["sleep"],
    command: ["3600"],
    linuxParameters: new LinuxParameters(stack, "OperatorInit", { initProcessEnabled: true }),
    restarts: false,
  });
  task.administer();
  // For ECS Exec. These actions take no resource.
  task.allow(
    CHANNELS.map((action) => `ssmmessages:${action}`),
    "*",
  );

  const subnets = foundation.vpc.selectSubnets(APP_SUBNETS).subnetIds.join(",");
  const network = `awsvpcConfiguration={subnets=[${subnets}],securityGroups=[${task.firewall.securityGroupId}]}`;
  new CfnOutput(stack, "OperatorTask", { value: task.definition.taskDefinitionArn });
  new CfnOutput(stack, "OperatorNetwork", { value: network });
}
