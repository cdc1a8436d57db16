/** A response's body. It throws, and reads no further, past `maxBytes`. */
export async function readCapped(response: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`its answer is over ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The wait that a `Retry-After` header asks for, as seconds or as a date. */
export function readRetryAfter(header: string | string[] | null | undefined, nowMs: number): number | undefined {
  const text = (Array.isArray(header) ? header[0] : header)?.trim() ?? "";
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000;
  const timeMs = /^[a-z]{3}/i.test(text) ? Date.parse(text) : Number.NaN;
  return Number.isNaN(timeMs) ? undefined : Math.max(0, timeMs - nowMs);
}

/**
 * Node gives up on each of a name's addresses but the last after 250 ms, which is less than the way to a far host and
 * back. Where the last is IPv6 and we have no route for it, such a host could never be reached.
 */
export const PATIENT_DIALLING = { autoSelectFamily: true, autoSelectFamilyAttemptTimeout: 1500 };
