export interface AwsOptions {
  endpoint: string | undefined;
  region: string;
  credentials: { accessKeyId: string; secretAccessKey: string } | undefined;
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(hostname);
}

/** What every AWS client starts from. Without an endpoint, it is AWS's own for the region. */
export function awsOptions(endpoint: string | undefined, region: string | undefined): AwsOptions {
  // A server on this machine needs no real credentials, and the search for them would ask the network.
  const isLocal = endpoint !== undefined && isLoopback(new URL(endpoint).hostname) && !process.env.AWS_ACCESS_KEY_ID;
  return {
    endpoint,
    region: region || "us-east-1",
    credentials: isLocal ? { accessKeyId: "local", secretAccessKey: "local" } : undefined,
  };
}

/** The region that an ARN or a queue's URL names. A call about either works only there. */
export function regionIn(arnOrUrl: string): string | undefined {
  if (arnOrUrl.startsWith("arn:")) return arnOrUrl.split(":")[3];
  const hostname = URL.parse(arnOrUrl)?.hostname ?? "";
  // The older form, which version 1 of the AWS CLI prints, leaves out us-east-1.
  if (hostname === "queue.amazonaws.com") return "us-east-1";
  const [, current, older] =
    /(?:^|\.)sqs(?:-fips)?\.([a-z0-9-]+)\.|^([a-z0-9-]+)\.queue\.amazonaws\./.exec(hostname) ?? [];
  return current ?? older;
}
