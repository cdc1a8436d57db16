// A price adapter on Chainlink's framework, with its default in-memory cache, fed by the simulated Coinbase stream.
import { CryptoPriceEndpoint, PriceAdapter } from "@chainlink/external-adapter-framework/adapter/index.js";
import { priceEndpointInputParametersDefinition } from "@chainlink/external-adapter-framework/adapter/price.js";
import type { BaseAdapterSettings } from "@chainlink/external-adapter-framework/config/index.js";
import { expose } from "@chainlink/external-adapter-framework/index.js";
import { WebSocketTransport } from "@chainlink/external-adapter-framework/transports/index.js";
import { InputParameters } from "@chainlink/external-adapter-framework/validation/index.js";
import { announce, input } from "../harness/parent.ts";

interface Types {
  Parameters: typeof priceEndpointInputParametersDefinition;
  Response: { Data: { base: string; result: number }; Result: number };
  Settings: BaseAdapterSettings;
  Provider: { WsMessage: { events?: { trades?: { product_id: string; price: string; time: string }[] }[] } };
}

if (process.env.EA_HOST !== "127.0.0.1" || process.env.METRICS_ENABLED !== "false") {
  throw new Error("Without EA_HOST=127.0.0.1 and METRICS_ENABLED=false, the framework would bind every interface.");
}

const feedUrl = input<string>();
const transport = new WebSocketTransport<Types>({
  url: () => feedUrl,
  builders: {
    // In one message, since Coinbase takes only eight a second.
    customSubscriptionMessages(_context, { new: pairs }) {
      const product_ids = pairs.map(({ base, quote }) => `${base}-${quote}`.toUpperCase());
      return product_ids.length === 0 ? [] : [{ type: "subscribe", channel: "market_trades", product_ids }];
    },
  },
  handlers: {
    message({ events }) {
      const newest = events?.[0]?.trades?.[0];
      if (!newest) return undefined;
      const [base = "", quote = ""] = newest.product_id.split("-");
      const result = Number(newest.price);
      const timestamps = { providerIndicatedTimeUnixMs: Date.parse(newest.time) };
      return [{ params: { base, quote }, response: { data: { base, result }, result, timestamps } }];
    },
  },
});

const inputParameters = new InputParameters(priceEndpointInputParametersDefinition);
const endpoints = [new CryptoPriceEndpoint({ name: "crypto", inputParameters, transport })];
const api = await expose(new PriceAdapter({ name: "BASELINE", defaultEndpoint: "crypto", endpoints }));
const addresses = api?.addresses() ?? [];
if (addresses.length !== 1 || addresses[0]?.address !== "127.0.0.1") {
  throw new Error(`The adapter bound ${JSON.stringify(addresses)}.`);
}
announce(`http://127.0.0.1:${addresses[0].port}`);
