import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "@tickwell/testing";
import { expect } from "vitest";
import type { StackFile } from "../../packages/cli/src/local/stack-file.ts";
import { shell } from "./outside.ts";

const consumerOf = ({ url, api_key, udp_port }: StackFile): string => `
import { type Price, Tickwell, TickwellError } from "tickwell/client";
import { TickwellUdp } from "tickwell/client/udp";

const client = new Tickwell({ baseUrl: "${url}", apiKey: "${api_key}" });
const udp = new TickwellUdp({ host: "127.0.0.1", port: ${udp_port}, apiKey: "${api_key}" });
const prices: Price[] = [await client.price("BTC"), await udp.price("ETH")];
const stream = client.stream(["SOL"], { onPrices: (some) => void (prices.push(...some) > 2 && stream.close()) });
await stream.done;
const refusal = await udp.price("ETH/BTC").catch((error) => error instanceof TickwellError && error.code);
console.log(prices.map(({ asset, price }) => asset + (price > 0)).join(), refusal);

export async function mistakes() {
  // @ts-expect-error
  const text: string = (await client.price("BTC")).price;
  // @ts-expect-error
  await client.call("GET /no-such-route");
  // @ts-expect-error
  await client.call("GET /admin/keys/{id}");
  // @ts-expect-error
  for await (const row of client.usageReport()) row.no_such_field;
}
`;

/** A project that has installed the package compiles against the SDK, runs it on the system's Node, and bundles it. */
export async function expectUsableSdk(installed: string, stack: StackFile): Promise<void> {
  const folder = mkdtempSync(join(installed, "consumer-"));
  const env = { TOOLS: join(ROOT, "node_modules/.bin") };
  writeFileSync(join(folder, "consumer.mts"), consumerOf(stack));
  await shell('"$TOOLS/tsc" --strict --module nodenext --target es2022 consumer.mts', folder, env);
  expect(await shell("node consumer.mjs", folder)).toBe("BTCtrue,ETHtrue,SOLtrue invalid_request");

  writeFileSync(join(folder, "page.js"), 'export * from "tickwell/client";');
  await shell('"$TOOLS/esbuild" page.js --bundle --format=esm --platform=browser --outfile=bundle.js', folder, env);
  expect(readFileSync(join(folder, "bundle.js"), "utf8")).toContain("dial-browser.js");
  rmSync(folder, { recursive: true });
}
