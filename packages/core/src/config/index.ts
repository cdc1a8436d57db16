export { readDeclared } from "./declare.ts";
export { driverVariables, readEnvFile } from "./env-file.ts";
export { FEATURE_NAMES, type Feature, featuresOn } from "./office-parameters.ts";
export {
  APPLICATION_SET,
  followParameters,
  followReportParameters,
  PARAMETERS,
  type ParameterSet,
  type Parameters,
  REPORT_SET,
  readParameters,
  requireParameters,
  storedParameters,
} from "./parameters.ts";
export { REPORT_PARAMETERS, type ReportParameters } from "./report-parameters.ts";
export { readServeSettings, secretProblems } from "./secrets.ts";
export { readServiceAccount, type ServiceAccount } from "./service-account.ts";
export { type Environment, readSettings, SETTINGS, type Settings } from "./settings.ts";
export { TUNING, type Tuning } from "./tuning.ts";
