// What `cdk` runs. It needs no credentials, and looks nothing up.
import { existsSync, readFileSync } from "node:fs";
import { OperatorError } from "@tickwell/core/errors";
import { App } from "aws-cdk-lib";
import { buildCode } from "./code.ts";
import { readDeployment } from "./deployment.ts";
import { TickwellStack } from "./stack.ts";

try {
  if (!existsSync("deployment.json"))
    throw new OperatorError("In infra/, copy deployment.example.json to deployment.json, and fill it in.");
  const deployment = readDeployment(readFileSync("deployment.json", "utf8"));
  const app = new App();
  new TickwellStack(app, deployment, await buildCode(app.outdir));
  app.synth();
} catch (error) {
  if (!(error instanceof OperatorError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
