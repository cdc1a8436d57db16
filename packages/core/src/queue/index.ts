export { DeadLetters, type Sweep } from "./dead-letters.ts";
export { Queue, type QueueMessage } from "./queue.ts";
