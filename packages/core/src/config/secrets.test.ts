import { hash } from "node:crypto";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { isWeak } from "./secrets.ts";

test.each([
  "a".repeat(32),
  "1234567890123456",
  "adminkeyadminkey",
  "ChangeMe-before-launch",
  "<your admin key here>",
  "MyPassword-2026-tickwell",
  "$(openssl rand -hex 32)",
  "openssl rand -hex 32",
  "$(cat</run/secrets/admin)",
])("%s is weak", (secret) => expect(isWeak(secret)).toBe(true));

test("what openssl rand gives is not", async () => {
  const bytes = fc.string().map((seed) => hash("sha256", seed, "buffer"));
  await fc.assert(
    fc.property(
      bytes,
      fc.constantFrom("hex", "base64"),
      (value, encoding) => void expect(isWeak(value.toString(encoding))).toBe(false),
    ),
  );
});
