// What tests import as "@tickwell/testing".
export { startNode } from "../packages/cli/src/node/node.ts";
export * from "./support/browser.ts";
export * from "./support/clients.ts";
export * from "./support/command.ts";
export * from "./support/engine.ts";
export * from "./support/mail.ts";
export * from "./support/manual-clock.ts";
export * from "./support/network.ts";
export * from "./support/node.ts";
export * from "./support/processes.ts";
export * from "./support/proxy.ts";
export * from "./support/receivers.ts";
export * from "./support/secrets-manager.ts";
export * from "./support/shop.ts";
export * from "./support/simulated-market.ts";
export * from "./support/stores.ts";
export * from "./support/streams.ts";
export * from "./support/usage.ts";
