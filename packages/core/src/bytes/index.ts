export { preloaded } from "./preload.ts";
export { readHex32, readHex128, Uuid } from "./uuid.ts";
export { writeDigits, writeShortText } from "./write.ts";
