export { readDeclared, type Setting } from "./declare.ts";
export { readEnvFile } from "./env-file.ts";
export { followParameters, PARAMETERS, type Parameters, readParameters, requireParameters } from "./parameters.ts";
export { readServeSettings, secretProblems } from "./secrets.ts";
export { type Environment, readSettings, SETTINGS, type Settings } from "./settings.ts";
export { TUNING, type Tuning } from "./tuning.ts";
