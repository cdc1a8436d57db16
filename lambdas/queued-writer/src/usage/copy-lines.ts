import { statusOf } from "@tickwell/core/errors";
import { ageSeconds, type Batch, type UsageRow } from "@tickwell/core/usage";

const ROWS_PER_CHUNK = 500;
const NULL = "\\N";

export const COPY_USAGE = `COPY usage_logs (
  "timestamp", api_key_id, request_id, position, requests, query_type, transport, ip_address, cluster_node, aws_region,
  status, error, requested_asset, asset, price, source, cached, cache_age_seconds, latency_ms
) FROM STDIN`;

export function statusOfRow(row: UsageRow): "success" | "rate_limited" | "error" {
  if (row.quote) return "success";
  return statusOf(row.code) === 429 ? "rate_limited" : "error";
}

type Visit = (row: UsageRow, spoolId: string) => void;

/** The batches in COPY's text format. In chunks, so that Postgres works on one while the next is made and visited. */
export function* copyLines(batches: Batch[], visit: Visit): Generator<string> {
  for (const batch of batches) yield* linesOf(batch, visit);
}

function* linesOf({ spoolId, offset, node, region, rows }: Batch, visit: Visit): Generator<string> {
  // A request's id is its spool, its batch and its number there, so it is the same on every delivery.
  const idPrefix = spoolId + offset.toString(16).padStart(11, "0");
  const origin = `${node}\t${region ?? NULL}`;
  let time = { ms: 0, text: "" };

  for (let start = 0; start < rows.length; start += ROWS_PER_CHUNK) {
    let chunk = "";
    for (const row of rows.slice(start, start + ROWS_PER_CHUNK)) {
      visit(row, spoolId);
      if (row.timeMs !== time.ms) time = { ms: row.timeMs, text: new Date(row.timeMs).toISOString() };
      const requestId = idPrefix + row.request.toString(16).padStart(5, "0");
      chunk +=
        `${time.text}\t${row.keyId}\t${requestId}\t${row.position}\t${row.requests}\t${row.queryType}\t` +
        `${row.transport}\t${text(row.address)}\t${origin}\t${statusOfRow(row)}\t${outcome(row)}\n`;
    }
    yield chunk;
  }
}

function outcome(row: UsageRow): string {
  if (!row.quote) return `${row.code}\t${text(row.requestedAsset)}${`\t${NULL}`.repeat(6)}`;
  const { asset, price, source, timeMs } = row.quote;
  const age = price > 0 ? ageSeconds(timeMs, row.timeMs) : NULL;
  return `${NULL}\t${NULL}\t${asset}\t${price || NULL}\t${source}\t${row.cached ? "t" : "f"}\t${age}\t${row.latencyMs}`;
}

/** Decoding has already replaced tabs and line ends. */
function text(value: string): string {
  return value === "" ? NULL : value.replaceAll("\\", "\\\\");
}
