export { receiveEvent } from "./handle.ts";
