import * as ec2 from "aws-cdk-lib/aws-ec2";
import type { Construct } from "constructs";
import type { Preset } from "./presets.ts";

const MAX_ZONES = 3;

export const APP_SUBNETS = { subnetType: ec2.SubnetType.PRIVATE_WITH_EGRESS };
export const DATA_SUBNETS = { subnetType: ec2.SubnetType.PRIVATE_ISOLATED };

export function createVpc(scope: Construct, { zones, natGateways }: Preset): ec2.Vpc {
  return new ec2.Vpc(scope, "Vpc", {
    ipAddresses: ec2.IpAddresses.cidr("10.0.0.0/16"),
    maxAzs: zones,
    // Keeps every subnet's range the same in both presets.
    reservedAzs: MAX_ZONES - zones,
    natGateways,
    subnetConfiguration: [
      { name: "App", cidrMask: 20, ...APP_SUBNETS },
      { name: "Public", cidrMask: 24, subnetType: ec2.SubnetType.PUBLIC, mapPublicIpOnLaunch: false },
      { name: "Data", cidrMask: 24, ...DATA_SUBNETS },
    ],
    // Image layers come from S3. This way they cost no NAT traffic.
    gatewayEndpoints: { S3: { service: ec2.GatewayVpcEndpointAwsService.S3, subnets: [APP_SUBNETS] } },
  });
}
