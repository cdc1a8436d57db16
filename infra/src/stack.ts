import { type App, CfnOutput, Fn, Stack } from "aws-cdk-lib";
import { Alarms } from "./alarms.ts";
import { PartnerLink, UdpBalancer, WebBalancer } from "./balancers.ts";
import type { TickwellCode } from "./code.ts";
import type { Deployment } from "./deployment.ts";
import { createFoundation } from "./foundation.ts";
import { Lambdas } from "./lambdas.ts";
import { createOperatorTask } from "./operator.ts";
import { eachService } from "./presets.ts";
import { createCluster, Service } from "./services.ts";

export class TickwellStack extends Stack {
  constructor(app: App, deployment: Deployment, code: TickwellCode) {
    super(app, "Tickwell", { env: { region: deployment.region }, terminationProtection: true });
    const foundation = createFoundation(this, deployment);
    const cluster = createCluster(this, foundation);
    const services = eachService((name) => new Service(cluster, name, foundation, code.image));
    const lambdas = new Lambdas(this, foundation, code, services.console);
    const web = new WebBalancer(this, foundation, services, lambdas.receipt);
    const udp = new UdpBalancer(this, foundation, services);
    const partners = new PartnerLink(this, foundation, services, deployment.partnerAccounts);
    createOperatorTask(cluster, foundation, code.image);
    new Alarms(this, { ...foundation, services, lambdas, web, udp }, deployment);

    const { domain, secrets, database } = foundation;
    const outputs = {
      Url: domain.url,
      UdpHost: domain.hosts.udp,
      StripeWebhookUrl: `${lambdas.api.apiEndpoint}/billing/webhook`,
      PartnerService: partners.serviceName,
      AdminKeySecret: secrets.adminKey.secretArn,
      BillingSecret: secrets.billing.secretArn,
      ChannelsSecret: secrets.channels.secretArn,
      DatabaseCluster: database.cluster.clusterIdentifier,
      ClusterName: cluster.clusterName,
      ConsoleService: services.console.fargate.serviceName,
      LpoService: services.lpo.fargate.serviceName,
    };
    for (const [name, value] of Object.entries(outputs)) new CfnOutput(this, name, { value });
  }

  /** Left to itself, CDK either asks AWS for these or stops at two. */
  override get availabilityZones(): string[] {
    return [0, 1, 2].map((index) => Fn.select(index, Fn.getAzs()));
  }
}
