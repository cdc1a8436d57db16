// `tickwell serve webhook`, but allowed to deliver to loopback, for a test that must kill an engine.
import { runUntilStopped } from "../../packages/cli/src/lifetime.ts";
import { startNode } from "../../packages/cli/src/node/node.ts";
import { systemClock } from "../../packages/core/src/clock/index.ts";
import { readSettings } from "../../packages/core/src/config/index.ts";
import { createLogger } from "../../packages/core/src/telemetry/index.ts";

await runUntilStopped(async () => {
  const settings = readSettings({ ...process.env, PORT: "0", OPS_PORT: "0", JOBS: "off" });
  const options = { settings, clock: systemClock, log: createLogger("warn"), outbound: { allowsLoopback: true } };
  const node = await startNode({ services: ["webhook"], ...options });
  console.log(node.url);
  return node;
});
