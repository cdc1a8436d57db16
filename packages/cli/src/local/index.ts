// The parts of the local stack that tests and benchmarks also run.
export { freePort } from "./free-ports.ts";
export { readListings } from "./market.ts";
export { type LocalServer, startPostgres } from "./postgres.ts";
export { readStackFile, type StackFile } from "./stack-file.ts";
export { findValkey, startValkey } from "./valkey.ts";
