import type { Logger, Metrics, Tally } from "@tickwell/core/telemetry";
import type { StreamTransport } from "@tickwell/core/usage";

const SUBSCRIPTION_SECONDS = [0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.05, 0.25, 1];
const LATENCY_SECONDS = [0.005, 0.01, 0.015, 0.02, 0.03, 0.05, 0.1, 0.25, 1];

/** docs/streams.md says what each one tells. */
export interface StreamMetrics {
  open: Record<StreamTransport, number>;
  assets: number;
  messages: Record<StreamTransport, Tally>;
  sent: Tally;
  dropped: Tally;
  closed(reason: string): Tally;
  subscriptionTook(seconds: number): void;
  deliveryTook(seconds: number): void;
  fault(error: unknown): void;
}

export function streamMetrics(metrics: Metrics, log: Logger): StreamMetrics {
  const messages = metrics.counter("stream_messages_total", "Messages of prices written to streams", ["transport"]);
  const fanOut = metrics.counter("stream_fanout_total", "Prices sent to a stream, or dropped for newer", ["result"]);
  const errors = metrics.errorsOf("streams");
  const own: StreamMetrics = {
    open: { websocket: 0, sse: 0 },
    assets: 0,
    messages: { websocket: messages("websocket"), sse: messages("sse") },
    sent: fanOut("sent"),
    dropped: fanOut("dropped"),
    closed: metrics.counter("streams_closed_total", "Streams that have ended", ["reason"]),
    subscriptionTook: metrics.histogram(
      "stream_subscription_seconds",
      "Time to make a session, open a stream or change its assets",
      SUBSCRIPTION_SECONDS,
    ),
    deliveryTook: metrics.histogram(
      "stream_latency_seconds",
      "Time, at most, from a change of price to its write to a stream",
      LATENCY_SECONDS,
    ),
    fault(error) {
      errors.count++;
      log.error({ err: error }, "A stream failed");
    },
  };
  metrics.gauge("streams_open", "Streams open on this node", ["transport"], () =>
    Object.entries(own.open).map(([transport, count]) => [{ transport }, count]),
  );
  metrics.gauge("stream_assets", "Assets that some stream listens to", [], () => [[{}, own.assets]]);
  return own;
}
