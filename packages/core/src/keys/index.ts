export { KeyAdmin } from "./admin.ts";
export type { ApiKey, Pass } from "./api-key.ts";
export { type Credential, KeyDirectory } from "./directory.ts";
export { eraseOldHandovers, mintKeyLink, openHandover, openKeyLink, readKeyCopy, redeemKeyLink } from "./handover.ts";
export { looksLikeSecret } from "./secret.ts";
export { blockReason, graceEndsAt } from "./standing.ts";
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
  selectRecords as selectKeyRecords,
  updateKey,
} from "./store.ts";
export { ensureUser, normaliseEmail, readEmail } from "./users.ts";
