import { join } from "node:path";
import { Platform } from "aws-cdk-lib/aws-ecr-assets";
import { ContainerImage } from "aws-cdk-lib/aws-ecs";
import { Code } from "aws-cdk-lib/aws-lambda";
import { buildLambda } from "../../scripts/build-lambdas.js";
import { root } from "../../scripts/cached-build.js";

export interface TickwellCode {
  image: ContainerImage;
  writer: Code;
  receipt: Code;
}

/** Bundles the Lambdas afresh, so that a stale build is never deployed. `cdk deploy` builds the image. */
export async function buildCode(outdir: string): Promise<TickwellCode> {
  const bundle = async (name: string): Promise<Code> => {
    const folder = join(outdir, "lambdas", name);
    await buildLambda(name, folder);
    return Code.fromAsset(folder);
  };
  return {
    image: ContainerImage.fromAsset(root, { platform: Platform.LINUX_AMD64 }),
    writer: await bundle("queued-writer"),
    receipt: await bundle("receipt"),
  };
}
