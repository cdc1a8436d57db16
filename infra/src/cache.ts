import { SecretValue } from "aws-cdk-lib";
import * as ec2 from "aws-cdk-lib/aws-ec2";
import { CfnReplicationGroup, CfnSubnetGroup } from "aws-cdk-lib/aws-elasticache";
import { Secret } from "aws-cdk-lib/aws-secretsmanager";
import { Construct } from "constructs";
import { DATA_SUBNETS } from "./network.ts";
import type { Preset } from "./presets.ts";
import { RANDOM } from "./secrets.ts";

const PORT = 6379;

/** ElastiCache for Valkey. It holds only what can be rebuilt, so it has no backups. */
export class Cache extends Construct {
  readonly mode: "single" | "cluster";
  /** VALKEY_URL, password and all. */
  readonly url: Secret;
  /** As CloudWatch names them. */
  readonly nodeIds: string[];
  readonly #firewall: ec2.SecurityGroup;

  constructor(scope: Construct, vpc: ec2.IVpc, { nodeType, shards }: Preset["cache"]) {
    super(scope, "Cache");
    const isCluster = shards > 1;
    this.mode = isCluster ? "cluster" : "single";
    this.#firewall = new ec2.SecurityGroup(this, "Firewall", { vpc, allowAllOutbound: false });
    const password = new Secret(this, "Password", {
      description: "Tickwell's Valkey password",
      generateSecretString: RANDOM,
    }).secretValue.unsafeUnwrap();
    const subnets = new CfnSubnetGroup(this, "Subnets", {
      description: "Tickwell",
      subnetIds: vpc.selectSubnets(DATA_SUBNETS).subnetIds,
    });

    // Named for its mode, so that a change of mode makes a new cache, with a new secret that restarts the tasks.
    const group = new CfnReplicationGroup(this, this.mode, {
      replicationGroupDescription: "Tickwell",
      engine: "valkey",
      engineVersion: "8.2",
      cacheNodeType: nodeType,
      cacheParameterGroupName: isCluster ? "default.valkey8.cluster.on" : "default.valkey8",
      ...(isCluster
        ? { clusterMode: "enabled", numNodeGroups: shards, replicasPerNodeGroup: 1 }
        : { numCacheClusters: 2 }),
      automaticFailoverEnabled: true,
      multiAzEnabled: true,
      port: PORT,
      cacheSubnetGroupName: subnets.ref,
      securityGroupIds: [this.#firewall.securityGroupId],
      transitEncryptionEnabled: true,
      atRestEncryptionEnabled: true,
      authToken: password,
    });

    const host = isCluster ? group.attrConfigurationEndPointAddress : group.attrPrimaryEndPointAddress;
    this.url = new Secret(this, `${this.mode}Url`, {
      description: "Tickwell's VALKEY_URL",
      secretStringValue: SecretValue.unsafePlainText(`rediss://:${password}@${host}:${PORT}`),
    });
    this.nodeIds = Array.from({ length: shards }, (_, index) =>
      isCluster ? `${group.ref}-${String(index + 1).padStart(4, "0")}` : group.ref,
    ).flatMap((shard) => [`${shard}-001`, `${shard}-002`]);
  }

  admit(client: ec2.IConnectable): void {
    this.#firewall.connections.allowFrom(client, ec2.Port.tcp(PORT));
  }
}
