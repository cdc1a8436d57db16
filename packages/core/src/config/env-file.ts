import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { codeOf, messageOf, OperatorError } from "../errors/index.ts";
import { type Environment, SETTINGS, type Settings } from "./settings.ts";

const MAX_BYTES = 1024 * 1024;
const FOR_DRIVERS = /^(PGPASSWORD|AWS_(ACCESS_KEY_ID|SECRET_ACCESS_KEY|SESSION_TOKEN|PROFILE|REGION))$/;

/** The variables in a `.env` file, or none if there is no such file. */
export function readEnvFile(path: string): Environment {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    // A folder named .env is usually a Python environment.
    if (codeOf(error) === "ENOENT" || codeOf(error) === "EISDIR") return {};
    throw new OperatorError(`Cannot read ${path}: ${messageOf(error)}`);
  }
  if (bytes.length > MAX_BYTES) throw new OperatorError(`${path} is larger than 1 MiB, so it is no settings file.`);

  const content = new TextDecoder(encodingOf(bytes)).decode(bytes).replaceAll(/\r\n?/g, "\n");
  // Text copied from a page can start with an invisible character.
  const lines = content.split("\n").map((line) => line.replace(/^[\s\p{Cf}]+/u, "").trimEnd());
  const variables = parseEnv(lines.join("\n"));
  lines.forEach((line, index) => {
    const problem = problemOf(line, variables);
    if (problem) throw new OperatorError(`Line ${index + 1} of ${path} ${problem}.`);
  });
  return variables;
}

/** Of a file's variables, those that the Postgres driver and the AWS SDK look for in the process's own. */
export function driverVariables(variables: Environment): Environment {
  return Object.fromEntries(Object.entries(variables).filter(([name, value]) => FOR_DRIVERS.test(name) && value));
}

/** The parser drops or cuts what it cannot read, which would silently leave a default, or a part of a secret. */
function problemOf(line: string, variables: Environment): string | undefined {
  const name = /^(?![#;/])\W*(?:export\s+|set\s+|env:)?(\w+)["']?[=:\s]/i.exec(line)?.[1]?.toUpperCase() ?? "";
  const isOurs = Object.hasOwn(SETTINGS, name);
  if (!isOurs && !FOR_DRIVERS.test(name)) return undefined;
  const written = new RegExp(`^(?:export +)?${name}\\s*=\\s*(.*)`).exec(line)?.[1];
  const value = variables[name];
  if (written === undefined || value === undefined) return `must be written as ${name}=value`;

  const isSecret = !isOurs || SETTINGS[name as keyof Settings].secret;
  if (!isSecret || !value || !written.startsWith(value)) return undefined;
  if (/^["'“”‘’]/.test(value)) return `must have a straight quote at both ends of ${name}'s value, or none`;
  // A shell and Docker would keep it, and this parser takes it for a comment.
  return written[value.length] === "#" ? `has a # in ${name}: put the value in quotes` : undefined;
}

/** Windows tools write UTF-16, nearly always with a byte-order mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
