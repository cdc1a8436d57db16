// The entry point of the process that plays the exchanges, away from the event loop that answers /price.
import { messageOf } from "@tickwell/core/errors";
import { type Exchanges, type Listing, type Replay, startExchanges, startReplay } from "@tickwell/simulator";

let exchanges: Exchanges | undefined;
let replay: Replay | undefined;

const methods = {
  /** Starts the exchanges, or adds to what they list. */
  async simulate(listings: Listing[]): Promise<string> {
    exchanges ??= await startExchanges({ listings });
    exchanges.list(listings);
    return exchanges.url;
  },
  async replay(directory: string): Promise<{ url: string; exchanges: string[] }> {
    replay = await startReplay({ directory });
    return { url: replay.url, exchanges: replay.exchanges };
  },
  async delivered(exchange: string): Promise<void> {
    await replay?.delivered(exchange);
  },
};

export type Methods = typeof methods;

process.on("disconnect", () => process.exit());
process.on("message", ({ id, method, argument }: { id: number; method: keyof Methods; argument: never }) => {
  methods[method](argument).then(
    (result) => process.send?.({ id, result }),
    (error: unknown) => process.send?.({ id, error: messageOf(error) }),
  );
});
