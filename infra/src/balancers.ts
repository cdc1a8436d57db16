import { Duration, Stack } from "aws-cdk-lib";
import { type IConnectable, Port, SecurityGroup, SubnetType, VpcEndpointService } from "aws-cdk-lib/aws-ec2";
import * as elb from "aws-cdk-lib/aws-elasticloadbalancingv2";
import { LambdaTarget } from "aws-cdk-lib/aws-elasticloadbalancingv2-targets";
import { ArnPrincipal } from "aws-cdk-lib/aws-iam";
import type { IFunction } from "aws-cdk-lib/aws-lambda";
import { Construct } from "constructs";
import type { Foundation } from "./foundation.ts";
import { APP_SUBNETS } from "./network.ts";
import { eachService, type ServiceName } from "./presets.ts";
import { ROUTES } from "./routes.ts";
import type { Service } from "./services.ts";

type Services = Record<ServiceName, Service>;

/** Above a stream's 15 s heartbeat, and below the 72 s after which a node closes an idle connection itself. */
const IDLE_SECONDS = 60;

/**
 * ECS replaces a task that fails a balancer's check, so this asks /live. With /ready, a Postgres outage would have it
 * replace tasks with ones that cannot start, and a queue outage would have it throw away full spools.
 */
function watch(balancer: IConnectable, service: Service) {
  service.task.firewall.connections.allowFrom(balancer, Port.tcp(service.ports.ops), "Health checks");
  const healthCheck: elb.HealthCheck = {
    protocol: elb.Protocol.HTTP,
    port: String(service.ports.ops),
    path: "/live",
    interval: Duration.seconds(10),
    timeout: Duration.seconds(5),
    healthyThresholdCount: 2,
    // Long enough for a crashed container to be started again in its task.
    unhealthyThresholdCount: 3,
  };
  return { healthCheck, deregistrationDelay: service.leaveTime };
}

/** HTTPS, WebSockets and event streams. */
export class WebBalancer extends Construct {
  readonly balancer: elb.ApplicationLoadBalancer;
  readonly groups: Record<ServiceName, elb.ApplicationTargetGroup>;

  constructor(scope: Construct, { vpc, domain }: Foundation, services: Services, receipt: IFunction) {
    super(scope, "Web");
    // No access logs: a query string can hold a checkout's id or a stream's session.
    const balancer = new elb.ApplicationLoadBalancer(this, "Balancer", {
      vpc,
      internetFacing: true,
      idleTimeout: Duration.seconds(IDLE_SECONDS),
      dropInvalidHeaderFields: true,
    });
    this.balancer = balancer;
    domain.point("web", balancer);
    balancer.addRedirect();

    this.groups = eachService(
      (name) =>
        new elb.ApplicationTargetGroup(this, name, {
          vpc,
          protocol: elb.ApplicationProtocol.HTTP,
          port: services[name].ports.http,
          targets: [services[name].target("http")],
          ...watch(balancer, services[name]),
        }),
    );
    // An ALB cannot forward to API Gateway, and the thank-you page may only call its own origin.
    const groups = {
      ...this.groups,
      receipt: new elb.ApplicationTargetGroup(this, "receipt", { targets: [new LambdaTarget(receipt)] }),
    };

    const listener = balancer.addListener("Https", {
      port: 443,
      certificates: [domain.certificate],
      sslPolicy: elb.SslPolicy.RECOMMENDED_TLS,
      defaultTargetGroups: [groups.console],
    });
    for (const [index, [path, target]] of ROUTES.entries()) {
      new elb.ApplicationListenerRule(this, `Rule${index + 1}`, {
        listener,
        priority: index + 1,
        conditions: [elb.ListenerCondition.pathPatterns([path, `${path}/*`])],
        targetGroups: [groups[target]],
      });
    }
  }
}

/** Prices and the usage summary, over UDP. Callers' addresses reach the nodes as they are. */
export class UdpBalancer extends Construct {
  readonly groups: Partial<Record<ServiceName, elb.NetworkTargetGroup>> = {};

  constructor(scope: Construct, { vpc, domain }: Foundation, services: Services) {
    super(scope, "Udp");
    const firewall = new SecurityGroup(this, "Firewall", { vpc, allowAllOutbound: false });
    const balancer = new elb.NetworkLoadBalancer(this, "Balancer", {
      vpc,
      vpcSubnets: { subnetType: SubnetType.PUBLIC },
      internetFacing: true,
      crossZoneEnabled: true,
      securityGroups: [firewall],
    });
    domain.point("udp", balancer);

    for (const [name, service] of Object.entries(services)) {
      const port = service.ports.udp;
      if (port === undefined) continue;
      firewall.connections.allowFromAnyIpv4(Port.udp(port));
      service.task.firewall.connections.allowFrom(firewall, Port.udp(port));
      const listener = balancer.addListener(name, { port, protocol: elb.Protocol.UDP });
      this.groups[name as ServiceName] = listener.addTargets(name, {
        port,
        protocol: elb.Protocol.UDP,
        targets: [service.target("udp")],
        ...watch(firewall, service),
      });
      // Or a busy flow would go on being sent to a task that has stopped.
      this.groups[name as ServiceName]?.setAttribute("deregistration_delay.connection_termination.enabled", "true");
    }
  }
}

/** PrivateLink: partners reach prices and reports without crossing the internet or the ALB. */
export class PartnerLink extends Construct {
  readonly serviceName: string;

  constructor(scope: Construct, { vpc, domain }: Foundation, services: Services, accounts: string[]) {
    super(scope, "Partners");
    // It admits nobody. PrivateLink's traffic is exempt, and the endpoint service decides who may send that.
    const firewall = new SecurityGroup(this, "Firewall", { vpc, allowAllOutbound: false });
    const balancer = new elb.NetworkLoadBalancer(this, "Balancer", {
      vpc,
      vpcSubnets: APP_SUBNETS,
      crossZoneEnabled: true,
      securityGroups: [firewall],
      enforceSecurityGroupInboundRulesOnPrivateLinkTraffic: false,
    });
    for (const [name, port] of [
      ["lpo", 443],
      ["lrs", services.lrs.ports.http],
    ] as const) {
      const service = services[name];
      service.task.firewall.connections.allowFrom(firewall, Port.tcp(service.ports.http));
      balancer
        .addListener(name, { port, certificates: [domain.certificate], sslPolicy: elb.SslPolicy.RECOMMENDED_TLS })
        .addTargets(name, {
          port: service.ports.http,
          protocol: elb.Protocol.TCP,
          targets: [service.target("http")],
          ...watch(firewall, service),
        });
    }
    this.serviceName = new VpcEndpointService(this, "Service", {
      vpcEndpointServiceLoadBalancers: [balancer],
      acceptanceRequired: true,
      allowedPrincipals: accounts.map((id) => new ArnPrincipal(`arn:${Stack.of(this).partition}:iam::${id}:root`)),
    }).vpcEndpointServiceName;
  }
}
