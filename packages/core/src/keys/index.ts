export type { ApiKey } from "./api-key.ts";
export { KeyDirectory } from "./directory.ts";
export { looksLikeSecret } from "./secret.ts";
export {
  createKey,
  findKeyBySecret,
  getKey,
  type IssuedKey,
  type KeyRecord,
  type KeyTerms,
  listKeys,
  MAX_QUOTA,
  MAX_RATE,
  revokeKey,
  rotateKey,
  updateKey,
} from "./store.ts";
