import { getCACertificates } from "node:tls";
import rds from "aws-ssl-profiles";
import type pg from "pg";

/**
 * The URL's `sslmode` and `sslrootcert` decide TLS. The one addition is that RDS's own authority, which Node does not
 * know, is trusted for RDS's hosts.
 */
export function addressOptions(url: string): Pick<pg.ClientConfig, "connectionString" | "ssl"> {
  const parsed = new URL(url);
  const { hostname, searchParams } = parsed;
  const wantsTls = /^(require|verify-ca|verify-full)$/.test(searchParams.get("sslmode") ?? "");
  if (!wantsTls || !hostname.endsWith(".rds.amazonaws.com") || searchParams.has("sslrootcert"))
    return { connectionString: url };
  // Left in the URL, it would override `ssl`.
  searchParams.delete("sslmode");
  return { connectionString: parsed.href, ssl: { ca: [...rds.ca, ...getCACertificates()] } };
}
