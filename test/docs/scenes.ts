import { once } from "node:events";
import { symlinkSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { csvOf, eventually, type HttpReceiver, httpReceiver, ROOT, wavyCandles } from "@tickwell/testing";
import { Webhook } from "standardwebhooks";
import { freePort } from "../../packages/cli/src/local/index.ts";
import { randomCandles, renderChart } from "../../services/market/test/charts/index.ts";
import type { Example } from "./examples.ts";
import type { Reader } from "./reader.ts";

/** What a page's prose has its reader do or bring. Each step runs before the first example that contains its key. */
type Scene = Record<string, (reader: Reader, example: Example) => unknown>;

const SIMULATOR = join(ROOT, "packages/simulator/src");
const HOUR_MS = 3_600_000;
const PASSWORD = "a long enough password";

function saveCandles({ home }: Reader, name: string, count: number, stepMs: number): void {
  writeFileSync(join(home, name), csvOf(wavyCandles(count, { fromMs: Date.UTC(2024, 6, 31), stepMs })));
}

async function receiveAt(reader: Reader, address: string, body = ""): Promise<HttpReceiver> {
  const receiver = await httpReceiver();
  receiver.answer = (response, { headers, body: received }) => {
    reader.replies.push(response.req.method ?? "", ...Object.keys(headers).map((name) => `${name}:`), received);
    response.setHeader("Content-Type", "application/json").end(body);
  };
  reader.fills.set(address, receiver.url);
  return receiver;
}

async function mailTo({ stack }: Reader, address: string): Promise<string> {
  let mail: unknown;
  await eventually(async () => {
    const { emails } = (await (await fetch(`${stack.mail_url}/store`)).json()) as { emails: unknown[] };
    mail = emails.find((each) => JSON.stringify(each).includes(address));
    return mail;
  });
  return JSON.stringify(mail);
}

export const SCENES: Record<string, Scene> = {
  "docs/accounts.md": {
    async "auth/login"(reader) {
      const token = /token=([\w-]+)/.exec(await mailTo(reader, "ada@example.com"))?.[1];
      await reader.call("POST", "/api/v1/auth/verify", { token, password: PASSWORD });
      reader.fills.set("…", PASSWORD);
    },
    async $TOKEN(reader) {
      reader.env.TOKEN = await reader.copy(/"access_token":"([^"]+)"/);
      reader.env.KEY_ID =
        (await reader.call("POST", "/admin/keys", { email: "ada@example.com", tier: "pro" })).id ?? "";
    },
  },
  "docs/alerts.md": {
    async "/rates"(reader) {
      reader.env.KEY = await reader.copy(/"api_key":"(\w+)"/);
      await receiveAt(reader, "http://127.0.0.1:9000");
    },
    "alert.triggered": (reader) => reader.copy(/alert\.triggered/),
  },
  "docs/analysis.md": {
    "analyze/market"(reader) {
      const fromMs = (Math.floor(Date.now() / HOUR_MS) - 100) * HOUR_MS;
      const candles = wavyCandles(100, { fromMs, stepMs: HOUR_MS, price: 65_000 });
      return reader.call("POST", "/api/v1/ohlcv/BTC/import", csvOf(candles));
    },
    "chart.png": async ({ home }) => writeFileSync(join(home, "chart.png"), await renderChart(randomCandles(1))),
  },
  "docs/backtest.md": {
    "candles import"(reader) {
      for (const asset of ["BTC", "ETH"]) saveCandles(reader, `${asset}USDT-5m.csv`, 600, 300_000);
    },
  },
  "docs/candles.md": {
    "candles import": (reader) => saveCandles(reader, "Binance_BTCUSDT_d.csv", 30, 24 * HOUR_MS),
  },
  "docs/install.md": {
    "~/prices": ({ home }) => symlinkSync(".tickwell", join(home, "prices")),
  },
  "docs/keys-and-limits.md": {
    async RateLimit(reader) {
      const { api_key = "" } = await reader.call("POST", "/admin/keys", { email: "pro@example.com", tier: "pro" });
      reader.env.KEY = api_key;
      await reader.call("GET", "/price?asset=BTC");
    },
  },
  "docs/mail.md": {
    async '"emails"'(reader) {
      await reader.call("POST", "/api/v1/auth/register", { username: "grace@example.com" });
      await mailTo(reader, "grace@example.com");
      reader.replies.push(await (await fetch(`${reader.stack.mail_url}/store`)).text());
    },
  },
  "docs/models.md": {
    "11434": (reader) =>
      receiveAt(
        reader,
        "http://127.0.0.1:11434",
        JSON.stringify({ choices: [{ message: { content: "Buyers lead." } }] }),
      ),
  },
  "docs/newsletters.md": {
    "email,"(_reader, example) {
      Object.assign(example, { kind: "request", text: `POST /admin/newsletter-subscribers/import ${example.text}` });
    },
  },
  "docs/sdk.md": {
    "client.stream"(reader) {
      const [secret, now] = [`whsec_${btoa("thirty-two bytes for the signing")}`, new Date()];
      const rawBody = JSON.stringify({ type: "prices.updated", timestamp: now, data: { sequence: 1, prices: [] } });
      const headers = {
        "webhook-id": "msg_1",
        "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
        "webhook-signature": new Webhook(secret).sign("msg_1", now, rawBody),
      };
      reader.given = `import { Tickwell } from "tickwell/client";
        Object.assign(globalThis, ${JSON.stringify({ apiKey: reader.env.KEY, secret, rawBody, request: { headers } })});
        globalThis.client = new Tickwell({ baseUrl: process.env.URL, apiKey });`;
    },
  },
  "docs/signal-delivery.md": {
    "/channels": (reader) => receiveAt(reader, "https://example.com/hook"),
    $ID: async (reader) => (reader.env.ID = await reader.copy(/"id":"([^"]+)"/)),
  },
  "docs/simulator.md": {
    startExchanges: (reader) => (reader.given = globally("startExchanges", "exchanges/server.ts")),
    startQueue: (reader) => (reader.given = globally("startQueue", "queue/server.ts")),
  },
  "docs/streams.md": {
    "session_id=": async (reader) => (reader.given = `globalThis.id = "${await reader.copy(/"(tws_[^"]+)"/)}";`),
  },
  "docs/webhooks.md": {
    async "webhook listen"(reader) {
      reader.fills.set("tw_…", await reader.copy(/(tw_\w+)/)).set("webhook listen", "webhook listen --port 0");
    },
    async "configure()"(reader) {
      reader.env.PORT = String(await freePort());
      reader.fills.set("127.0.0.1:9000", `127.0.0.1:${reader.env.PORT}`);
    },
    "receiver.py": async (reader) => reader.fills.set("whsec_…", await reader.copy(/"secret":"([^"]+)"/)),
    async "webhook/verify"(reader) {
      await eventually(() => isListening(Number(reader.env.PORT)));
      await reader.follow({ kind: "sh", text: "configure", shown: "", notRun: undefined });
      reader.fills.set("…", await reader.copy(/"type":"webhook\.verification".*"token":"([^"]+)"/));
    },
    async "webhook-id"(reader) {
      await reader.copy(/"type":"prices\.updated"/);
      // The Python receiver prints no headers.
      const { url } = await receiveAt(reader, "the headers' receiver");
      await reader.call("POST", "/webhook/configure", { delivery_method: "https", https_url: url, assets: ["BTC"] });
      await reader.copy(/webhook-signature:/);
    },
  },
};

function globally(name: string, file: string): string {
  return `globalThis.${name} = (await import(${JSON.stringify(join(SIMULATOR, file))})).${name};`;
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, "127.0.0.1");
  return once(socket, "connect")
    .then(Boolean, () => false)
    .finally(() => socket.destroy());
}
