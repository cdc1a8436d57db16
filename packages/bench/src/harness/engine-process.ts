// `tickwell serve webhook`, but allowed to deliver to loopback, which `serve` never is.
import { startNode } from "@tickwell/cli/node";
import { systemClock } from "@tickwell/core/clock";
import { readSettings } from "@tickwell/core/config";
import { createLogger } from "@tickwell/core/telemetry";
import { announce } from "./parent.ts";

const settings = readSettings({ ...process.env, PORT: "0", OPS_PORT: "0" });
const options = { settings, clock: systemClock, log: createLogger("warn"), outbound: { allowsLoopback: true } };
announce((await startNode({ services: ["webhook"], ...options })).opsUrl);
