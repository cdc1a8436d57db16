import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Command, eventually, http, run, uniqueName } from "@tickwell/testing";
import type { StackFile } from "../../packages/cli/src/local/stack-file.ts";
import { openPool } from "../../packages/core/src/db/index.ts";
import type { Example } from "./examples.ts";
import { missingFrom } from "./replies.ts";

/** What runs until Ctrl-C, and what it prints once it works. It is left running for the rest of its page. */
const ENDLESS: [command: RegExp, works: RegExp][] = [
  [/curl -N|new WebSocket/, /"type":"prices"/],
  [/client\.stream\(/, /asset: 'ETH'/],
  [/tickwell watch/, /ETH .*USD/],
  [/tickwell webhook listen/, /prices\.updated/],
  [/receiver\.py/, /^/],
];

/** Follows one page against a running stack, as its reader would. */
export class Reader implements AsyncDisposable {
  readonly stack: StackFile;
  readonly home: string;
  /** The shell's variables. */
  readonly env: Record<string, string>;
  /** What the reader types in place of a page's placeholders and default addresses. */
  readonly fills = new Map<string, string>();
  /** Code before each snippet, for the names that it takes as given. */
  given = "";
  /** Real replies that no command printed, such as what a receiver got. */
  readonly replies: string[] = [];
  readonly #commands: Command[] = [];
  #definitions = "";

  constructor(stack: StackFile, home: string, env: Record<string, string>) {
    this.stack = stack;
    this.home = home;
    this.env = env;
    const { host } = new URL(stack.url);
    this.fills.set("127.0.0.1:8080", host).set("https://prices.example.com", stack.url);
    this.fills.set("2679", String(stack.udp_port));
  }

  /** All that the page has printed or been sent so far. */
  get seen(): string {
    return [...this.#commands.map((command) => command.output()), ...this.replies].join("\n");
  }

  /** The first group of the newest match in `seen`, once there is one. */
  async copy(pattern: RegExp): Promise<string> {
    await eventually(() => pattern.test(this.seen));
    return [...this.seen.matchAll(new RegExp(pattern, "g"))].at(-1)?.[1] ?? "";
  }

  /** A request of the test's own, with the page's key and the admin's. It must succeed. */
  async call(method: string, path: string, body?: object | string): Promise<Record<string, string>> {
    const headers = { "X-Admin-Key": this.stack.admin_key, "X-API-Key": this.env.KEY ?? this.stack.api_key };
    const text = typeof body === "object" ? JSON.stringify(body) : body;
    const answer = await http(this.stack.url + path, { method, headers, body: text });
    if (answer.status >= 400) throw new Error(`${method} ${path} was answered ${answer.text}`);
    this.replies.push(...[...answer.headers].map(([name, value]) => `${name}: ${value}`), answer.text);
    return answer.body as Record<string, string>;
  }

  /** Throws if the example fails, or shows what the real output does not have. */
  async follow({ kind, text, shown }: Example): Promise<void> {
    const real = kind === "reply" ? this.seen : await this.#run(kind, this.#filled(text));
    const missing = missingFrom(real, shown);
    if (missing.length > 0) throw new Error(`The real output has no ${missing.join(", ")}:\n${real.slice(-2000)}`);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const { child, finished } of this.#commands) {
      if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGINT");
      await finished;
    }
  }

  #filled(text: string): string {
    let filled = text;
    for (const [placeholder, value] of this.fills) filled = filled.replaceAll(placeholder, value);
    return filled;
  }

  async #run(kind: string, text: string): Promise<string> {
    if (kind === "sql") return this.#query(text);
    this.#refuseStrangers(text);
    if (kind === "sh") {
      const script = `set -euo pipefail\n${this.#definitions}${text}`;
      if (/^(export |\w+\(\) \{)/.test(text)) this.#definitions += `${text}\n`;
      return this.#start(text, "bash", ["-c", script]);
    }
    if (kind === "ts" || kind === "js") {
      const name = join(this.home, uniqueName());
      writeFileSync(`${name}-given.mjs`, this.given);
      writeFileSync(`${name}.m${kind}`, text);
      const before = [join(import.meta.dirname, "watch-snippet.ts"), `${name}-given.mjs`];
      return this.#start(text, "node", [...before.map((file) => `--import=${file}`), `${name}.m${kind}`]);
    }
    if (kind !== "request") throw new Error(`Nothing runs a "${kind}" block: give it a scene, or a marker.`);
    const [method = "", path = "", ...body] = text.split(" ");
    return JSON.stringify(await this.call(method, path, body.join(" ")));
  }

  /** A new example runs by default, so none may reach past the test's own servers. */
  #refuseStrangers(text: string): void {
    const own = [...this.fills.values()].join(" ");
    const addresses =
      text.replaceAll(/ \/\/ .*/g, "").match(/(?<=\b(https?|wss?|postgres|rediss?):\/\/)[^\s/"'`]+/g) ?? [];
    const stranger =
      addresses.find((address) => !address.startsWith("127.0.0.1:") || !own.includes(address)) ??
      /--market[ =]live|tickwell (start|serve)/.exec(text)?.[0];
    if (stranger) throw new Error(`"${stranger}" is not the test's own: fill it in from a scene, or mark the example.`);
  }

  async #start(text: string, program: string, args: string[]): Promise<string> {
    // Without the developer's variables, and so without their credentials.
    const variables = Object.entries(this.env).map(([name, value]) => `${name}=${value}`);
    const command = run("env", ["-i", ...variables, program, ...args], { cwd: this.home });
    this.#commands.push(command);
    let code: number | null | undefined;
    void command.finished.then((end) => (code = end.code));
    const works = ENDLESS.find(([pattern]) => pattern.test(text))?.[1];
    await eventually(() => code !== undefined || works?.test(command.output())).catch(() => {
      throw new Error(`It neither ended nor showed that it works:\n${command.output()}`);
    });
    if (code !== (works ? undefined : 0)) throw new Error(`It exited with ${code}:\n${command.output()}`);
    return command.output();
  }

  /** Rolled back, so that no page changes the exchanges for another. */
  async #query(text: string): Promise<string> {
    const pool = openPool(this.stack.database_url, 1, 0);
    await pool.query(`BEGIN; ${text}; ROLLBACK`).finally(() => pool.end());
    return "";
  }
}
