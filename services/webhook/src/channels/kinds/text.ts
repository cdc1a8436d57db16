import type { Message } from "@tickwell/core/channels";

const MAX_TITLE_BYTES = 150;

/** A message's words with no line break, control or change of direction but our own, and a body of at most `maxBytes`. */
export function plainText({ title, lines }: Message, maxBytes: number): { title: string; body: string } {
  const body = lines.map(oneLine).filter(Boolean).join("\n");
  return { title: shortened(oneLine(title), MAX_TITLE_BYTES), body: shortened(body, maxBytes) };
}

/** A chat finds names in plain text too. The wide sign reads the same, and calls nobody. */
export function withoutMentions(text: string): string {
  return text.replaceAll("@", "＠");
}

function oneLine(text: string): string {
  return text
    .toWellFormed()
    .replaceAll(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ")
    .trim();
}

function shortened(text: string, maxBytes: number): string {
  if (Buffer.byteLength(text) <= maxBytes) return text;
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(maxBytes - Buffer.byteLength("…")));
  return `${text.slice(0, read)}…`;
}
