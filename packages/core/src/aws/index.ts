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
