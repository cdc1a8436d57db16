// The other end of child.ts. Importing this ties the process's life to the harness's.
process.on("disconnect", () => process.exit());
if (process.send && !process.connected) process.exit();

/** In the form that `tickwell serve` logs. */
export function announce(url: string): void {
  console.log(JSON.stringify({ msg: "Listening", url }));
}

export function onAsk(answer: () => unknown): void {
  onOrder("?", () => process.send?.(answer()));
}

export function onOrder(what: string, obey: () => void): void {
  process.on("message", (message) => message === what && obey());
}

/** The process's one argument, which is JSON. */
export function input<T>(): T {
  return JSON.parse(process.argv[2] ?? "");
}
