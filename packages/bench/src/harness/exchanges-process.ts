// The entry point of the simulator's process. Asked, it says how many symbols have a subscriber.
import { readFileSync } from "node:fs";
import { type ExchangesOptions, startExchanges } from "@tickwell/simulator";
import { announce, onAsk, onOrder } from "./parent.ts";

const options: ExchangesOptions = JSON.parse(readFileSync(process.argv[2] ?? "", "utf8"));
const exchanges = await startExchanges(options);
const names = [...new Set(options.listings.map((listing) => listing.exchange))];
onAsk(() => names.flatMap((name) => exchanges.venue(name).subscribed()).length);
onOrder("pause", () => exchanges.halt(true));
onOrder("resume", () => exchanges.halt(false));
announce(exchanges.url);
