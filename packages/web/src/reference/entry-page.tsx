import type { ReactNode } from "react";
import { Badge } from "../ui/badge.tsx";
import { PageTitle } from "../ui/page-header.tsx";
import { Code } from "./code.tsx";
import { type Answer, bodyOf, type Entry, type Reference } from "./document.ts";
import { exampleText } from "./example.ts";
import { Disclosure, FieldRow, Fields } from "./fields.tsx";
import { Method, toneOf } from "./method.tsx";
import { Part, Prose, Words } from "./prose.tsx";
import { TryIt } from "./try-it.tsx";

const ACCESS = { open: "No key needed", key: "Takes an API key", login: "Takes a login", admin: "For admins" };

export function EntryPage({ entry, errors }: { entry: Entry; errors: Reference["errors"] }): ReactNode {
  const { method, path, parameters = [], "x-access": access, "x-errors": codes = [] } = entry;
  const body = bodyOf(entry) ?? entry.requestBody?.content["multipart/form-data"]?.schema;
  const file = entry.requestBody?.content["text/csv"]?.schema;
  const isEvent = method === "EVENT";
  // The shared errors have a part of their own.
  const answers = Object.entries(entry.responses).filter(([, answer]) => !("$ref" in answer));
  const [, usual] = answers[0] ?? [];
  const example = isEvent ? body : (usual?.["x-messages"]?.server ?? usual?.content?.["application/json"]?.schema);

  return (
    <>
      <div className="space-y-3">
        <p className="text-sm font-medium text-accent">{entry.tags?.[0]}</p>
        <PageTitle title={entry.summary ?? path} className="text-2xl" />
        <p className="flex flex-wrap items-center gap-2">
          <Method method={method} />
          <code className="mr-1 text-sm wrap-anywhere">{path}</code>
          <Badge>{access ? ACCESS[access] : "We send this to you"}</Badge>
        </p>
        <Prose text={entry.description} />
      </div>

      <div className="grid items-start gap-8 xl:grid-cols-2 xl:gap-10">
        <div className="min-w-0 space-y-4 xl:order-last">
          {!isEvent && <TryIt entry={entry} errors={errors} />}
          {example && <Code label={isEvent ? "Example event" : "Example answer"} text={exampleText(example)} />}
        </div>

        <div className="min-w-0 space-y-8">
          {parameters.length > 0 && (
            <Part title={isEvent ? "Headers" : "Parameters"}>
              <ul className="-mt-2 divide-y">
                {parameters.map(({ name, schema, description, required }) => (
                  <FieldRow
                    key={name}
                    name={name}
                    schema={{ ...schema, description }}
                    mark={!isEvent && required && "required"}
                  />
                ))}
              </ul>
            </Part>
          )}
          {body && (
            <Part title="Body">
              <div className="-mt-2">
                <Fields schema={body} isInput={!isEvent} />
              </div>
            </Part>
          )}
          {file && (
            <Part title="Body">
              <Prose text={`A CSV file, as with \`curl --data-binary @file.csv\`. ${file.description}`} />
            </Part>
          )}
          {answers.map(([status, answer]) => (
            <AnswerPart key={status} title={isEvent ? "Your answer" : "Answer"} status={status} answer={answer} />
          ))}
          {codes.length > 0 && (
            <Part title="Errors">
              <ul className="space-y-2.5 text-sm/relaxed text-muted">
                {codes.map((code) => (
                  <li key={code}>
                    <span className="mr-2 font-mono text-xs">{errors[code]?.status}</span>
                    <a href={`#errors/${code}`} className="link mr-2 font-mono text-[0.8125rem]">
                      {code}
                    </a>
                    <Words text={errors[code]?.meaning} />
                  </li>
                ))}
              </ul>
            </Part>
          )}
        </div>
      </div>
    </>
  );
}

function AnswerPart({ title, status, answer }: { title: string; status: string; answer: Answer }): ReactNode {
  const { description, headers, content = {}, "x-messages": messages } = answer;
  const json = messages?.server ?? content["application/json"]?.schema;
  const badge = (
    <Badge tone={toneOf(status === "default" ? 400 : Number.parseInt(status, 10))}>
      {status === "default" ? "Any error" : status}
    </Badge>
  );
  return (
    <Part title={title} aside={badge}>
      <Prose text={description} />
      <p className="font-mono text-xs text-muted empty:hidden">{Object.keys(content).join(", ")}</p>
      <div>
        {json && <Fields schema={json} />}
        {messages?.client && (
          <Disclosure summary="What you can send">
            <Fields schema={messages.client} isInput />
          </Disclosure>
        )}
        {headers && (
          <Disclosure summary="Headers">
            <ul className="divide-y">
              {Object.entries(headers).map(([name, header]) => (
                <FieldRow key={name} name={name} schema={{ ...header.schema, description: header.description }} />
              ))}
            </ul>
          </Disclosure>
        )}
      </div>
    </Part>
  );
}
