export type { Declarations } from "./declare.ts";
export { readEnvFile } from "./env-file.ts";
export { followParameters, PARAMETERS, type Parameters } from "./parameters.ts";
export { type Environment, readSettings, SETTINGS, type Settings } from "./settings.ts";
