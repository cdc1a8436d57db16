import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { onTestFinished } from "vitest";
import { buildWeb } from "../../scripts/build-web.js";
import { findProgram } from "../../scripts/programs.js";

/** Without it, skip: `test.skipIf(!chromiumPath)`. */
export const chromiumPath: string | undefined = findProgram("Chromium");

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--no-proxy-server",
  // Nothing else resolves, so a stray request fails before it leaves the machine.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1, EXCLUDE ::1",
];

const REPORT_VIOLATIONS = `addEventListener("securitypolicyviolation", (event) =>
  reportViolation(event.violatedDirective + " blocked " + event.blockedURI))`;

/** One for each of the runner's workers. It ends when that does. */
let shared: Promise<Browser> | undefined;

/**
 * A page with cookies and storage of its own, which closes when the test ends. The test fails if the page throws, breaks its
 * content security policy, or asks for anything off loopback. The web app is built first, if it is stale.
 */
export async function testPage(options: BrowserContextOptions = {}): Promise<Page> {
  if (chromiumPath === undefined) throw new Error("Chromium is missing. Skip this test unless chromiumPath is set.");
  await buildWeb();
  // Loaded here so that other tests never wait for it.
  shared ??= import("playwright-core").then(({ chromium }) =>
    chromium.launch({ executablePath: chromiumPath, args: FLAGS }),
  );
  const context = await (await shared).newContext({ locale: "en-US", ...options });
  const faults: string[] = [];
  onTestFinished(async () => {
    await context.close();
    if (faults.length > 0) throw new Error(`The page misbehaved:\n${faults.join("\n")}`);
  });

  context.setDefaultTimeout(20_000);
  const checkAddress = (url: string) => {
    const { protocol, hostname } = new URL(url);
    if (/^(http|ws)s?:$/.test(protocol) && !LOOPBACK.includes(hostname)) faults.push(`It asked for ${url}`);
  };
  context.on("request", (request) => checkAddress(request.url()));
  context.on("page", (page) => page.on("websocket", (socket) => checkAddress(socket.url())));
  context.on("weberror", (thrown) => faults.push(`It threw ${thrown.error().stack ?? thrown.error()}`));
  await context.exposeFunction("reportViolation", (what: string) => faults.push(`Its policy's ${what}`));
  await context.addInitScript(REPORT_VIOLATIONS);
  return await context.newPage();
}
