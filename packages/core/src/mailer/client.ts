// Named here so that a bundle keeps these alone. Importing the package on demand would keep all of it.
export { GetSendQuotaCommand, SESClient, SendEmailCommand, SendRawEmailCommand } from "@aws-sdk/client-ses";
