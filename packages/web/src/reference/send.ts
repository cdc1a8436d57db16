import type { Entry } from "./document.ts";
import { indented } from "./indent.ts";
import { type Credentials, type Draft, initOf, isStream, isWebSocket, pathOf } from "./request.ts";

/** A download or a busy stream is ended here, and says so. */
const MAX_CHARACTERS = 100_000;
/** Under a minute, so that a stream costs one request. */
export const MAX_SECONDS = 30;

export interface Outcome {
  /** 0 if there is none to show. */
  status: number;
  ms: number;
  headers: [string, string][];
  text: string;
  /** A problem's `code`. */
  code?: string;
  note?: string;
}

interface Trial {
  entry: Entry;
  draft: Draft;
  credentials: Credentials;
  signal: AbortSignal;
  /** Called again as more arrives. */
  show(outcome: Outcome): void;
}

const CUT = `Only the first ${MAX_CHARACTERS.toLocaleString("en")} characters are shown.`;

/** Makes the request exactly as drafted. The SDK would retry it, and unwrap its answer. */
export async function send(trial: Trial): Promise<void> {
  const { entry, draft, credentials, show } = trial;
  const signal = AbortSignal.any([trial.signal, AbortSignal.timeout(MAX_SECONDS * 1000)]);
  const init = { ...initOf(entry, draft, credentials), signal };
  // A browser cannot give a WebSocket a header, so it opens one with a session.
  const session = { ...init, method: "POST", body: JSON.stringify({ assets: draft.values.assets ?? "" }) };
  const startMs = performance.now();
  const response = await (isWebSocket(entry)
    ? fetch("/stream/sessions", session)
    : fetch(pathOf(entry, draft), init)
  ).catch(() => {
    throw new Error(
      signal.aborted
        ? "It was stopped before any answer came."
        : "Tickwell could not be reached. Check your connection.",
    );
  });
  const head = { status: response.status, ms: Math.round(performance.now() - startMs), headers: [...response.headers] };

  if (response.type === "opaqueredirect")
    return show({ ...head, text: "", note: "It redirects, which a page cannot look into. Open its URL in a tab." });
  if (isWebSocket(entry) && response.ok) {
    const answer = await response.json();
    return listen((answer.data ?? answer).session_id, signal, (text, note) =>
      show({ ...head, status: 101, headers: [], text, note }),
    );
  }

  const type = response.headers.get("Content-Type") ?? "";
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let [text, note]: [string, string?] = [""];
  try {
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      text = (text + chunk.value).slice(0, MAX_CHARACTERS);
      if (isStream(entry)) show({ ...head, text });
      if (text.length < MAX_CHARACTERS) continue;
      note = CUT;
      await reader?.cancel();
    }
  } catch {
    note = signal.aborted ? "Stopped." : "The connection broke before the end.";
  }
  const code = type.includes("problem") ? /"code":"(\w+)"/.exec(text)?.[1] : undefined;
  show({ ...head, text: type.includes("json") ? indented(text) : text, code, note });
}

function listen(sessionId: string, signal: AbortSignal, show: (text: string, note?: string) => void): Promise<void> {
  const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/ws?session_id=${sessionId}`);
  let text = "";
  signal.addEventListener("abort", () => socket.close());
  socket.onmessage = ({ data }) => {
    text = `${text}${data}\n\n`.slice(0, MAX_CHARACTERS);
    show(text);
    if (text.length === MAX_CHARACTERS) socket.close();
  };
  return new Promise((resolve, reject) => {
    socket.onclose = ({ code }) => {
      if (text === "") return reject(new Error("The WebSocket did not open. The key may have all its streams in use."));
      show(text, text.length === MAX_CHARACTERS ? CUT : signal.aborted ? "Stopped." : `It closed with ${code}.`);
      resolve();
    };
  });
}
