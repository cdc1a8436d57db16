export { startCampaigns } from "./campaigns.ts";
export {
  type Content,
  editionOf,
  FRAME,
  FRAME_FIELDS,
  personalise,
  readEditions,
  SAMPLE_READER,
} from "./editions.ts";
export { Translator } from "./translator.ts";
