import type { Tickwell } from "@tickwell/client";
import { systemClock } from "@tickwell/core/clock";
import { runUntilStopped } from "../lifetime.ts";
import { Board } from "./board.ts";
import { Ticker } from "./ticker.ts";

export function watchPrices(client: Tickwell, assets: string[], json: boolean): Promise<void> {
  const { stdout, stderr, env } = process;
  return runUntilStopped(async (signal) => {
    // The reader of a pipe has left, as `head` does.
    stdout.on("error", () => process.emit("SIGHUP"));
    using view =
      stdout.isTTY && !json && env.TERM !== "dumb" ? new Board(stdout, systemClock) : new Ticker(stdout, stderr, json);
    await client.stream(assets, {
      signal,
      onPrices: (prices) => view.onPrices(prices),
      onUnavailable: (lost) => view.onUnavailable(lost),
      onReconnecting: ({ detail }, waitMs) =>
        view.onTrouble(`${detail} Trying again in ${Math.ceil(waitMs / 1000)} s.`),
    }).done;
    return new AsyncDisposableStack();
  });
}
