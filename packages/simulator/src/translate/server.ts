// Amazon Translate's TranslateDocument, in its JSON 1.1 protocol. It translates nothing: it labels each run of text.
import type { IncomingMessage } from "node:http";
import { readBody, type Served, serve } from "../serve.ts";

const TARGET = "AWSShineFrontendService_20170701.TranslateDocument";
const MAX_DOCUMENT_BYTES = 100_000;
const MAX_REQUEST_BYTES = 2 * MAX_DOCUMENT_BYTES;
/** What is left alone, or else a run of text. */
const PIECES = /<(style|title)\b.*?<\/\1>|<span translate="no">.*?<\/span>|<!--.*?-->|<[^<>]*>|([^<]+)/gis;

export interface TranslateOptions {
  port?: number;
  /** In place of the label, for a test that needs a translation to go wrong. */
  reword?: (text: string, lang: string) => string;
}

export type TranslateStandIn = Served;

/** Capitals show which words it was given. Like a real translation, they would break a placeholder that is not marked. */
function labelled(text: string, lang: string): string {
  const capitals = text.replace(/&#?\w+;|([a-z])/g, (whole, letter) => (letter ? letter.toUpperCase() : whole));
  return capitals.replace(/(?<!&#?\w*)\p{L}/u, (first) => `[${lang} stand-in] ${first}`);
}

const refusal = (__type: string, Message: string): [number, object] => [400, { __type, Message }];

async function answer(request: IncomingMessage, reword = labelled): Promise<[status: number, body: object]> {
  const json = await readBody(request, MAX_REQUEST_BYTES);
  if (!request.headers.authorization?.startsWith("AWS4-"))
    return refusal("MissingAuthenticationTokenException", "The request is not signed.");
  if (request.headers["x-amz-target"] !== TARGET)
    return refusal("UnknownOperationException", "The stand-in knows only TranslateDocument.");
  const tooLarge = refusal("LimitExceededException", `A document can have at most ${MAX_DOCUMENT_BYTES} bytes.`);
  if (json === undefined) return tooLarge;

  const { Document, SourceLanguageCode, TargetLanguageCode } = JSON.parse(json);
  const document = Buffer.from(Document.Content, "base64");
  if (document.length > MAX_DOCUMENT_BYTES) return tooLarge;
  if (Document.ContentType !== "text/html") return refusal("InvalidRequestException", "The stand-in takes only HTML.");
  if (SourceLanguageCode !== "en" && TargetLanguageCode !== "en")
    return refusal("UnsupportedLanguagePairException", "One of the languages must be English.");
  const translated = document
    .toString()
    .replace(PIECES, (whole, _element, text) => (text ? reword(text, TargetLanguageCode) : whole));
  const TranslatedDocument = { Content: Buffer.from(translated).toString("base64") };
  return [200, { TranslatedDocument, SourceLanguageCode, TargetLanguageCode }];
}

export function startTranslate({ port = 0, reword }: TranslateOptions = {}): Promise<TranslateStandIn> {
  return serve(port, async (request, response) => {
    const [status, body] = await answer(request, reword).catch((error) =>
      refusal("InvalidRequestException", String(error)),
    );
    response.writeHead(status, { "content-type": "application/x-amz-json-1.1" }).end(JSON.stringify(body));
  });
}
