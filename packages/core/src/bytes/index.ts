export { readHex128, Uuid } from "./uuid.ts";
export { writeDigits, writeShortText } from "./write.ts";
