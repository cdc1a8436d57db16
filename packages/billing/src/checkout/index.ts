export { startCheckout } from "./bound.ts";
export { followPaymentLink } from "./payment-link.ts";
export { openPortal } from "./portal.ts";
