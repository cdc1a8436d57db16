export { StripeAccount } from "./account.ts";
