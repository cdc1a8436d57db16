import { sql } from "@tickwell/core/db";
import { http, pricedNode, testQueue, testWriter } from "@tickwell/testing";
import { expect, test } from "vitest";

test.each([
  [undefined, ["127.0.0.1"], 429],
  ["10.0.0.0/8", ["127.0.0.1"], 429],
  ["127.0.0.1, 10.0.0.0/8", ["198.51.100.1", "198.51.100.2", "198.51.100.3"], 201],
])(
  "with TRUSTED_PROXIES=%s, callers are %j in usage and in limits",
  async (TRUSTED_PROXIES, addresses, thirdStatus) => {
    const queue = await testQueue();
    const { node, key, url, db } = await pricedNode({ TRUSTED_PROXIES, USAGE_QUEUE_URL: queue.url });
    testWriter(queue.url, url);
    let status;
    for (const n of [1, 2, 3]) {
      // The first is the caller's own invention.
      const headers = { "X-Forwarded-For": `192.0.2.9, 198.51.100.${n}, 10.1.1.1` };
      await http(`${node.url}/price?asset=BTC`, { key, headers });
      ({ status } = await http(`${node.url}/api/v1/users/register`, { json: { email: `${n}@example.com` }, headers }));
    }
    expect(status).toBe(thirdStatus);
    const logged = async () =>
      (await sql`SELECT ip_address FROM usage_logs ORDER BY 1`.execute(db)).rows.map((row) => row.ip_address);
    await expect.poll(logged).toHaveLength(3);
    expect([...new Set(await logged())]).toEqual(addresses);
  },
);
