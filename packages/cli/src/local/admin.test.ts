import { systemClock } from "@tickwell/core/clock";
import { Passwords } from "@tickwell/core/logins";
import { scratchFolder, testDatabase } from "@tickwell/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { ensureAdmin } from "./admin.ts";
import { loadSecrets } from "./data-folder.ts";

test("a later start knows the admin's password without hashing it, until its owner chooses another", async () => {
  const { db } = await testDatabase();
  const secrets = loadSecrets(scratchFolder());
  const matches = vi.spyOn(Passwords.prototype, "matches");
  onTestFinished(() => matches.mockRestore());
  for (const _start of [1, 2]) expect(await ensureAdmin(db, secrets)).toBe(secrets.admin_password);
  expect(matches).not.toHaveBeenCalled();
  expect(await ensureAdmin(db, { ...secrets, admin_password_hash: undefined })).toBe(secrets.admin_password);

  const password_hash = await new Passwords(systemClock).hash("a password of my own");
  await db.updateTable("users").set({ password_hash }).execute();
  expect(await ensureAdmin(db, secrets)).toBeNull();
});
