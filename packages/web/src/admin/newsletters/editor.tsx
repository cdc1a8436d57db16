import { Languages as LanguagesIcon, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api, patientApi } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { formatCount } from "../../format/numbers.ts";
import { languageName } from "../../newsletter/language-select.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Input, Textarea } from "../../ui/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useAction } from "../../ui/use-action.ts";
import { DeleteButton, SenderSelect, TestButton } from "../mail/parts.tsx";
import { Preview, SideBySide, usePreviewOf } from "../mail/preview.tsx";
import { Languages } from "./languages.tsx";
import { BODY_HINT, COUNTS, countOf, type Newsletter, ROUTE } from "./newsletter.ts";
import { useEditions } from "./use-editions.ts";

const refresh = [ROUTE];

export function Editor({ newsletter }: { newsletter: Newsletter }): ReactNode {
  const [lang, setLang] = useState("en");
  const { valuesOf, change, forget, save, saveAll } = useEditions(newsletter);
  const { subject, body_html, sender_id } = valuesOf(lang);
  const [path, isDraft, name] = [{ id: newsletter.id }, newsletter.status === "draft", languageName(lang)];
  const translation = newsletter.translations.find((each) => each.lang === lang);
  const is_machine_made = translation?.reviewed === false;
  const preview = useApi(
    "POST /admin/newsletters/preview",
    usePreviewOf({ subject, body_html, lang: translation ? lang : "en", is_machine_made }),
  );

  const saving = useAction(save, { inline: true, success: "Saved." });
  const translate = useAction(
    async (only: string | undefined) => {
      if (only) forget(only);
      await saveAll(only);
      return patientApi.call("POST /admin/newsletters/{id}/translate", {
        path,
        body: { languages: only ? [only] : undefined },
      });
    },
    {
      refresh,
      success: ({ failed }) => (failed.length > 0 ? "Some languages were not translated." : "Translated."),
      confirm: (only) =>
        only && translation?.reviewed
          ? {
              title: `Replace the ${name}?`,
              text: "It has been reviewed. A machine-made one takes its place.",
              action: "Replace",
            }
          : undefined,
    },
  );
  const readers = formatCount(countOf(useApi(COUNTS).data, ["subscribed"]), "subscriber");
  const unreviewed = newsletter.translations.filter(({ reviewed }) => !reviewed).length;
  const send = useAction(() => saveAll().then(() => api.call("POST /admin/newsletters/{id}/send", { path })), {
    refresh,
    confirm: {
      title: `Send to ${readers}?`,
      text: `It cannot be edited afterwards.${unreviewed > 0 ? ` Nobody has reviewed ${formatCount(unreviewed, "translation")}, so those mails will say that they are machine-made.` : ""}`,
      action: "Send newsletter",
      harmless: true,
    },
  });

  return (
    <>
      <Card
        title="Languages"
        actions={
          isDraft && (
            <>
              <Button
                variant="secondary"
                icon={LanguagesIcon}
                busy={translate.busy}
                onClick={() => translate.run(undefined)}
              >
                Translate
              </Button>
              <Button icon={Send} busy={send.busy} onClick={() => send.run()}>
                Send
              </Button>
            </>
          )
        }
      >
        <Languages newsletter={newsletter} chosen={lang} onChoose={setLang} />
        {translate.result?.failed.map(({ lang, cause }) => (
          <Notice key={lang} tone="danger">
            {languageName(lang)}: {cause}
          </Notice>
        ))}
      </Card>
      <SideBySide>
        <Card
          title={name}
          actions={
            isDraft &&
            lang !== "en" && (
              <>
                <Button variant="secondary" size="small" busy={translate.busy} onClick={() => translate.run(lang)}>
                  Translate this
                </Button>
                {translation && (
                  <DeleteButton
                    noun="translation"
                    name={`the ${name}`}
                    text="Its readers will get the English."
                    refresh={refresh}
                    action={() =>
                      api.call("DELETE /admin/newsletters/{id}/translations/{lang}", { path: { ...path, lang } })
                    }
                    onSuccess={() => forget(lang)}
                  />
                )}
              </>
            )
          }
          lead={
            isDraft &&
            lang !== "en" &&
            !translation &&
            "It has no translation yet. Write one over the English, or have one made."
          }
        >
          <fieldset disabled={!isDraft} className="min-w-0 space-y-4">
            {lang === "en" && (
              <SenderSelect
                value={sender_id ?? ""}
                onChange={({ target }) => change(lang, { sender_id: target.value })}
              />
            )}
            <Input
              dir="auto"
              label="Subject"
              value={subject}
              onChange={({ target }) => change(lang, { subject: target.value })}
            />
            <Textarea
              code
              label="Body"
              rows={13}
              hint={BODY_HINT}
              value={body_html}
              onChange={({ target }) => change(lang, { body_html: target.value })}
            />
          </fieldset>
          {saving.error && <Notice tone="danger">{saving.error.message}</Notice>}
          {isDraft && (
            <div className="flex flex-wrap items-center gap-2">
              <Button variant="secondary" busy={saving.busy} onClick={() => saving.run(lang)}>
                {lang === "en" ? "Save" : "Save as reviewed"}
              </Button>
              <TestButton
                refresh={refresh}
                send={(to) =>
                  saveAll().then(() => api.call("POST /admin/newsletters/{id}/test", { path, body: { to, lang } }))
                }
              />
            </div>
          )}
        </Card>
        <Preview query={preview} />
      </SideBySide>
    </>
  );
}
