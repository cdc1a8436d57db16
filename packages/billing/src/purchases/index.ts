export { findByCheckout } from "./fulfil.ts";
export { claimReceipt, type Receipt } from "./receipt.ts";
