import { connect, type Socket } from "node:net";
import pg from "pg";
import { codeOf, messageOf } from "../errors/index.ts";

export const READ_ONLY = "25006";
/** The code of a CancelRequest, in Postgres's protocol. */
const CANCEL_REQUEST = 80_877_102;
const CANCEL_TIMEOUT_MS = 3000;

const ignore = (): void => {};

/** A connection that closes itself once it is unfit for the next query, so that its pool replaces it. */
export class PooledClient extends pg.Client {
  /** What the server gave for cancelling this connection's statements. The driver sets them. */
  declare processID: number;
  declare secretKey: number;

  constructor(config?: pg.ClientConfig) {
    super(config);
    // A lost connection fails its query. Unheard, its error event would end the process.
    this.on("error", ignore);
    // In a failover, a connection can land on the old writer, now a replica. While kept busy, it would never be replaced.
    this.connection.on("errorMessage", (error) => codeOf(error) === READ_ONLY && void this.end());
  }

  /**
   * The driver's `query_timeout` only stops waiting. The statement would run on and commit after its caller was told
   * that it had failed, and whoever had the connection next would wait behind it.
   */
  // biome-ignore lint/suspicious/noExplicitAny: It stands for each of the driver's overloads.
  override query(...args: unknown[]): any {
    const result: unknown = Reflect.apply(super.query, this, args);
    if (result instanceof Promise)
      result.catch((error) => messageOf(error) === "Query read timeout" && this.#abandon());
    return result;
  }

  /** Closing is not enough: a statement that waits for a lock would keep its place among the server's connections. */
  #abandon(): void {
    const { remoteAddress: host, remotePort: port } = this.connection.stream as Socket;
    void this.end();
    if (port === undefined) return;
    const request = Buffer.alloc(16);
    for (const [n, word] of [request.length, CANCEL_REQUEST, this.processID, this.secretKey].entries())
      request.writeInt32BE(word, 4 * n);
    const socket = connect({ host, port, timeout: CANCEL_TIMEOUT_MS }).unref();
    socket.on("error", ignore).on("timeout", () => socket.destroy());
    socket.write(request);
  }
}
