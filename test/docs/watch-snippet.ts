// Loaded before each snippet. It prints what the snippet is answered, and fails it on an HTTP or a WebSocket error.

const realFetch = fetch;
globalThis.fetch = async (...request) => {
  const response = await realFetch(...request);
  console.log(await response.clone().text());
  if (!response.ok) process.exitCode = 1;
  return response;
};

globalThis.WebSocket = class extends WebSocket {
  constructor(...target: ConstructorParameters<typeof WebSocket>) {
    super(...target);
    this.addEventListener("message", ({ data }) => console.log(data));
    this.addEventListener("error", () => process.exit(1));
  }
};
