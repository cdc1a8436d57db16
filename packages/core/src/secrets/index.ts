export { followDatabase } from "./database.ts";
export { type CurrentSettings, followSecrets } from "./settings.ts";
