import { RemovalPolicy } from "aws-cdk-lib";
import type { Vpc } from "aws-cdk-lib/aws-ec2";
import { LogGroup } from "aws-cdk-lib/aws-logs";
import type { Construct } from "constructs";
import { Cache } from "./cache.ts";
import { Database } from "./database.ts";
import type { Deployment } from "./deployment.ts";
import { Domain } from "./domain.ts";
import { createVpc } from "./network.ts";
import { PRESETS, type Preset } from "./presets.ts";
import { Queues } from "./queues.ts";
import { Secrets } from "./secrets.ts";

/** All that Tickwell's code runs on. */
export interface Foundation {
  preset: Preset;
  vpc: Vpc;
  database: Database;
  cache: Cache;
  queues: Queues;
  secrets: Secrets;
  domain: Domain;
}

export function createFoundation(scope: Construct, deployment: Deployment): Foundation {
  const preset: Preset = PRESETS[deployment.preset];
  const vpc = createVpc(scope, preset);
  const database = new Database(scope, vpc, preset.database);
  return {
    preset,
    vpc,
    database,
    cache: new Cache(scope, vpc, preset.cache),
    queues: new Queues(scope),
    secrets: new Secrets(scope, database.secretUrl),
    domain: new Domain(scope, deployment),
  };
}

export function createLogs(scope: Construct, id: string, { logDays }: Preset): LogGroup {
  // Kept even when a first deployment is rolled back, since they say why it was.
  return new LogGroup(scope, id, { retention: logDays, removalPolicy: RemovalPolicy.RETAIN });
}
