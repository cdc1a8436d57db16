import type { Pool, PoolClient } from "@tickwell/core/db";

/** The timeout also covers a Postgres that hangs: the connection is dropped, and the messages come again. */
export async function withClient(
  pool: Pool,
  timeoutMs: number,
  work: (client: PoolClient) => Promise<void>,
): Promise<void> {
  const client = await pool.connect();
  const timeout = setTimeout(() => client.connection.stream.destroy(), timeoutMs);
  try {
    await work(client);
    client.release();
  } catch (error) {
    // Closing the connection rolls back, whatever state the failure left it in.
    client.release(true);
    throw error;
  } finally {
    clearTimeout(timeout);
  }
}
