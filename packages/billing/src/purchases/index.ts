export { findByCheckout } from "./fulfil.ts";
export { claimReceipt } from "./receipt.ts";
