// The entry point of a queue that accepts and discards. Asked, it says how many messages it has accepted.
import { startQueue } from "@tickwell/simulator";
import { announce, onAsk } from "./parent.ts";

const queue = await startQueue({ discard: true });
onAsk(() => queue.stats().accepted);
announce(queue.url);
