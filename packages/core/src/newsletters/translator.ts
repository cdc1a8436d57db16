// Amazon Translate is given HTML, so that it keeps the markup and still sees each sentence whole.
import { isDeepStrictEqual } from "node:util";
import { awsOptions } from "../aws/index.ts";
import { html } from "../mail/index.ts";
import { oneLine } from "../mailer/layout.ts";
import { asMarkup, isDocument, linksIn, markupProblem, placeholdersIn, textOf } from "../markup/index.ts";
import type { Content } from "./editions.ts";
import type { TranslateClient } from "./translate-client.ts";

/** TranslateDocument's own limit. */
const MAX_BYTES = 100_000;
const TIMEOUT_MS = 40_000;

/** Marks each placeholder in the text as not to be translated. A tag, or a title, can hold no mark. */
function shielded(markup: string): string {
  return markup.replace(/<title[^<]*|<[a-z][^<>]*>|(\{\{\s*\w+\s*\}\})/gi, (whole, placeholder) =>
    placeholder ? `<span translate="no">${placeholder}</span>` : whole,
  );
}

function unshielded(markup: string): string {
  return markup.replace(/<span translate="no">(\s*\{\{\s*\w+\s*\}\}\s*)<\/span>/g, "$1");
}

/** What a translation must have as often as its original does. */
const fixedPartsOf = (markup: string): string[] => [...placeholdersIn(markup), ...linksIn(markup)].sort();

/** The SDK is loaded with the first translation. */
export class Translator implements Disposable {
  readonly #endpoint: string | undefined;
  readonly #region: string | undefined;
  #client: TranslateClient | undefined;

  constructor(endpoint: string | undefined, region: string | undefined) {
    this.#endpoint = endpoint;
    this.#region = region;
  }

  /** From English. Throws if Translate refuses, or has harmed a placeholder or a link. */
  async translate({ subject, body_html }: Content, lang: string): Promise<Content> {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    return {
      body_html: await this.#markup(asMarkup(body_html), lang, signal),
      subject: oneLine(textOf(await this.#markup(html`<p>${subject}</p>`.markup, lang, signal))),
    };
  }

  [Symbol.dispose](): void {
    this.#client?.destroy();
  }

  async #markup(original: string, lang: string, abortSignal: AbortSignal): Promise<string> {
    const Content = Buffer.from(shielded(original));
    if (Content.length > MAX_BYTES)
      throw new Error(`With its placeholders marked, it is over Translate's limit of ${MAX_BYTES} bytes.`);
    const { TranslateClient, TranslateDocumentCommand } = await import("./translate-client.ts");
    this.#client ??= new TranslateClient(awsOptions(this.#endpoint, this.#region));
    const Document = { Content, ContentType: "text/html" };
    const command = new TranslateDocumentCommand({ Document, SourceLanguageCode: "en", TargetLanguageCode: lang });
    const { TranslatedDocument } = await this.#client.send(command, { abortSignal });
    const whole = unshielded(new TextDecoder().decode(TranslatedDocument?.Content));
    // A fragment may come back as a document, which would lose the page that it is set on.
    const translated = isDocument(original) ? whole : (/<body[^>]*>(.*)<\/body>/is.exec(whole)?.[1] ?? whole);

    const problem = translated.trim() ? markupProblem(translated) : "is empty.";
    if (problem) throw new Error(`Translate's answer ${problem}`);
    if (!isDeepStrictEqual(fixedPartsOf(translated), fixedPartsOf(original)))
      throw new Error("Translate changed a placeholder or a link. Write this language by hand.");
    return translated.trim();
  }
}
