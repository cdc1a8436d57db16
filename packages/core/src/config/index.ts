export { readEnvFile } from "./env-file.ts";
export { followParameters, PARAMETERS, type Parameters, readParameters, requireParameters } from "./parameters.ts";
export { type Environment, readSettings, SETTINGS, type Settings } from "./settings.ts";
