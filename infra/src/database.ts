import { Duration, RemovalPolicy } from "aws-cdk-lib";
import * as backup from "aws-cdk-lib/aws-backup";
import * as ec2 from "aws-cdk-lib/aws-ec2";
import { Schedule } from "aws-cdk-lib/aws-events";
import * as rds from "aws-cdk-lib/aws-rds";
import { Secret } from "aws-cdk-lib/aws-secretsmanager";
import { Construct } from "constructs";
import { DATA_SUBNETS } from "./network.ts";
import type { Preset } from "./presets.ts";
import { RANDOM } from "./secrets.ts";

const NAME = "tickwell";
const PORT = 5432;

/** Aurora PostgreSQL, and its backups. */
export class Database extends Construct {
  readonly cluster: rds.DatabaseCluster;
  readonly login: Secret;
  readonly vault: backup.BackupVault;

  constructor(scope: Construct, vpc: ec2.IVpc, { size, readers, maxConnections, backupDays }: Preset["database"]) {
    super(scope, "Database");
    this.login = new Secret(this, "Login", {
      description: "Tickwell's Postgres login",
      generateSecretString: {
        ...RANDOM,
        secretStringTemplate: JSON.stringify({ username: NAME }),
        generateStringKey: "password",
      },
      // A snapshot is of little use without it.
      removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
    });

    const engine = rds.DatabaseClusterEngine.auroraPostgres({ version: rds.AuroraPostgresEngineVersion.VER_17_9 });
    const parameters = { max_connections: String(maxConnections) };
    const parameterGroup = new rds.ParameterGroup(this, "InstanceParameters", { engine, parameters });
    const common = { publiclyAccessible: false, parameterGroup };
    const instance = (id: string): rds.IClusterInstance =>
      typeof size === "string"
        ? rds.ClusterInstance.provisioned(id, { ...common, instanceType: new ec2.InstanceType(size) })
        : rds.ClusterInstance.serverlessV2(id, { ...common, scaleWithWriter: true });

    this.cluster = new rds.DatabaseCluster(this, "Cluster", {
      engine,
      credentials: rds.Credentials.fromPassword(NAME, this.login.secretValueFromJson("password")),
      defaultDatabaseName: NAME,
      port: PORT,
      vpc,
      vpcSubnets: DATA_SUBNETS,
      securityGroups: [new ec2.SecurityGroup(this, "Firewall", { vpc, allowAllOutbound: false })],
      writer: instance("Writer"),
      // Nothing reads from them. They are there to take over.
      readers: Array.from({ length: readers }, (_, index) => instance(`Standby${index + 1}`)),
      ...(typeof size === "string"
        ? { storageType: rds.DBClusterStorageType.AURORA_IOPT1 }
        : { serverlessV2MinCapacity: size.minUnits, serverlessV2MaxCapacity: size.maxUnits }),
      parameters: { "rds.force_ssl": "1" },
      storageEncrypted: true,
      backup: { retention: Duration.days(backupDays), preferredWindow: "01:00-02:00" },
      preferredMaintenanceWindow: "sun:02:15-sun:03:00",
      deletionProtection: true,
      removalPolicy: RemovalPolicy.SNAPSHOT,
    });

    // Aurora's own backups end with the cluster, and after 35 days at most. These outlast both.
    this.vault = new backup.BackupVault(this, "Vault", { removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE });
    const rule = (ruleName: string, days: number, day?: string): backup.BackupPlanRule =>
      new backup.BackupPlanRule({
        ruleName,
        scheduleExpression: Schedule.cron({ hour: "7", minute: "0", day }),
        deleteAfter: Duration.days(days),
      });
    new backup.BackupPlan(this, "Backups", {
      backupVault: this.vault,
      backupPlanRules: [rule("Daily", 35), rule("Monthly", 365, "1")],
    }).addSelection("Cluster", { resources: [backup.BackupResource.fromRdsDatabaseCluster(this.cluster)] });
  }

  /** For a task, which gets the password as PGPASSWORD. */
  get url(): string {
    return this.#urlFor(NAME);
  }

  /** Holds a reference that CloudFormation resolves to the password, so it must only ever go into another secret. */
  get secretUrl(): string {
    return this.#urlFor(`${NAME}:${this.login.secretValueFromJson("password").unsafeUnwrap()}`);
  }

  admit(client: ec2.IConnectable): void {
    this.cluster.connections.allowFrom(client, ec2.Port.tcp(PORT));
  }

  #urlFor(login: string): string {
    return `postgres://${login}@${this.cluster.clusterEndpoint.hostname}:${PORT}/${NAME}?sslmode=verify-full`;
  }
}
