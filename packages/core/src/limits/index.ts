export { AddressLimiter, networkOf } from "./address-limiter.ts";
export type { Allowance, Verdict } from "./allowance.ts";
export { rateLimitHeaderLines } from "./headers.ts";
export { Ledger } from "./ledger.ts";
export { Limiter } from "./limiter.ts";
export { monthOf } from "./month.ts";
export { RecordedUse } from "./recorded-use.ts";
export { dropIdleWindows, requireTurn, takeTurns } from "./send-windows.ts";
export { TokenBucket } from "./token-bucket.ts";
