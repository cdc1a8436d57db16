// The image's HEALTHCHECK: succeeds if the node in this container is ready.
const TIMEOUT_MS = 2000;

/**
 * @param {string} name
 * @param {string} otherwise
 */
const setting = (name, otherwise) => process.env[name]?.trim() || otherwise;

const bound = setting("HOST", "127.0.0.1");
const address = { "0.0.0.0": "127.0.0.1", localhost: "127.0.0.1", "::": "::1" }[bound] ?? bound;
const host = address.includes(":") ? `[${address}]` : address;

// A node that runs only lrs has only the second.
const ports = [setting("OPS_PORT", "8081"), setting("REPORT_OPS_PORT", "9091")];
for (const port of ports) {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(`http://${host}:${port}/ready`, { signal }).catch(() => undefined);
  if (!response) continue;
  console.log(await response.text());
  process.exit(response.ok ? 0 : 1);
}
console.log(`Nothing answers on ${host}, port ${ports.join(" or ")}.`);
process.exit(1);
