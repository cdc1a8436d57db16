// Named here so that a bundle keeps these two alone. Importing the package on demand would keep all of it.
export { SESClient, SendEmailCommand } from "@aws-sdk/client-ses";
