import * as fc from "fast-check";

fc.configureGlobal({ seed: Number(process.env.TICKWELL_TEST_SEED ?? 2679) });
