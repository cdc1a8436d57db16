export { receiveEvent } from "./handle.ts";
export { EVENT_TYPES } from "./read.ts";
