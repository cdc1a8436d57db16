import type { ReactNode } from "react";
import type { Schema } from "./document.ts";
import { Words } from "./prose.tsx";

function typeName(schema: Schema): string {
  if (schema.$ref && schema.type !== "string") return schema.$ref.slice(schema.$ref.lastIndexOf("/") + 1);
  if ("const" in schema) return JSON.stringify(schema.const);
  if (schema.anyOf) return [...new Set(schema.anyOf.map(typeName))].join(" or ");
  const others = schema.additionalProperties;
  const names = [schema.type ?? "any"].flat().map((type) => {
    if (type === "array") return `array of ${typeName(schema.items ?? {})}`;
    if (type === "object" && typeof others === "object") return `map of ${typeName(others)}`;
    return type === "string" ? (schema.format ?? type) : type;
  });
  return names.join(" or ");
}

function limitsOf({ enum: values, minimum, maximum, minLength, maxLength }: Schema): string {
  const range = (least?: number, most?: number, unit = ""): string | false =>
    (least ?? most) !== undefined &&
    `${least === undefined ? `At most ${most}` : most === undefined ? `At least ${least}` : `From ${least} to ${most}`}${unit}.`;
  const choices = values?.filter((value) => value !== null).map((value) => `\`${value}\``);
  const sentences = [
    choices && `${choices.length > 1 ? "One of" : "Only"} ${choices.join(", ")}.`,
    range(minimum, maximum),
    range(minLength, maxLength, " characters"),
  ];
  return sentences.filter(Boolean).join(" ");
}

/** The objects that a value can be, or can hold. */
function objectsIn(schema: Schema): Schema[] {
  if (schema.properties) return [schema];
  const inner = schema.items ?? schema.additionalProperties;
  return typeof inner === "object" ? objectsIn(inner) : (schema.anyOf ?? []).flatMap(objectsIn);
}

export function Disclosure({ summary, children }: { summary: ReactNode; children: ReactNode }): ReactNode {
  return (
    <details className="mt-2">
      <summary className="w-fit cursor-pointer rounded-sm py-1 text-xs font-medium text-muted hover:text-ink">
        {summary}
      </summary>
      <div className="mt-1 ml-1 border-l pl-3 sm:pl-4">{children}</div>
    </details>
  );
}

export function FieldRow({ name, schema, mark }: { name: string; schema: Schema; mark?: string | false }): ReactNode {
  const hasFields = objectsIn(schema).length > 0;
  return (
    <li className="py-2.5">
      <p className="flex flex-wrap items-baseline gap-x-2 text-xs">
        <code className="text-[0.8125rem] font-semibold wrap-anywhere">{name}</code>
        <span className="text-muted">{typeName(schema)}</span>
        {mark && <span className={mark === "required" ? "font-medium text-warning" : "text-muted italic"}>{mark}</span>}
      </p>
      <p className="mt-1 text-sm/relaxed text-muted empty:hidden">
        <Words text={`${schema.description ?? ""} ${limitsOf(schema)}`.trim()} />
      </p>
      {hasFields && (
        <Disclosure summary={`Fields of ${name}`}>
          <Fields schema={schema} />
        </Disclosure>
      )}
    </li>
  );
}

/** What a caller sends is marked where it is required, and what we send where it is optional. */
export function Fields({ schema, isInput = false }: { schema: Schema; isInput?: boolean }): ReactNode {
  const [first, ...others] = schema.anyOf?.filter(({ type }) => type !== "null") ?? [];
  if (first) {
    // Messages are equals, told apart by their `type`. Otherwise the first is the usual one.
    const areEquals = first.properties?.type?.const !== undefined;
    return (
      <>
        {!areEquals && <Fields schema={first} isInput={isInput} />}
        {(areEquals ? [first, ...others] : others).map((option) => (
          <Disclosure
            key={JSON.stringify(option)}
            summary={
              <Words
                text={
                  areEquals
                    ? `\`${option.properties?.type?.const}\` ${option.description}`
                    : (option.description ?? `Or ${typeName(option)}`)
                }
              />
            }
          >
            <Fields schema={option} isInput={isInput} />
          </Disclosure>
        ))}
      </>
    );
  }
  const { properties, required = [] } = objectsIn(schema)[0] ?? schema;
  return (
    <>
      {!schema.properties && <p className="py-1 text-xs text-muted">{typeName({ ...schema, $ref: undefined })}</p>}
      <ul className="divide-y empty:hidden">
        {Object.entries(properties ?? {}).map(([name, field]) => (
          <FieldRow
            key={name}
            name={name}
            schema={field}
            mark={isInput ? required.includes(name) && "required" : !required.includes(name) && "optional"}
          />
        ))}
      </ul>
    </>
  );
}
