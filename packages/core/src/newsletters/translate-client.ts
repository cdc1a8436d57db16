// Named here so that a bundle keeps these two alone. Importing the package on demand would keep all of it.
export { TranslateClient, TranslateDocumentCommand } from "@aws-sdk/client-translate";
