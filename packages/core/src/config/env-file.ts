import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { codeOf, messageOf, OperatorError } from "../errors/index.ts";
import { type Environment, SETTINGS } from "./settings.ts";

const MAX_BYTES = 1024 * 1024;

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
  const lines = content.split("\n").map((line) => line.trim());
  const variables = parseEnv(lines.join("\n"));

  // The parser drops what it cannot read, which would silently leave a setting at its default.
  lines.forEach((line, index) => {
    const name = /^(?:export\s+|set\s+|\$env:)?(\w+)\s*[=:\s]/i.exec(line)?.[1]?.toUpperCase();
    if (name !== undefined && name in SETTINGS && !(name in variables)) {
      throw new OperatorError(`Line ${index + 1} of ${path} must be written as ${name}=value.`);
    }
  });
  return variables;
}

/** Windows tools write UTF-16, nearly always with a byte-order mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
