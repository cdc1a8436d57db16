// Named here so that a bundle keeps these two alone. Importing the package on demand would keep all of it.
export { GetSecretValueCommand, SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
