export { startCheckout } from "./bound.ts";
export { addLink, changeLink, listLinks, removeLink } from "./link-store.ts";
export { followPaymentLink } from "./payment-link.ts";
export { openPortal } from "./portal.ts";
