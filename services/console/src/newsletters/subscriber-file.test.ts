import { expect, test } from "vitest";
import { readSubscriberFile } from "./subscriber-file.ts";

const CLEAN =
  'email,name,language,status\nada@example.com,"Lovelace, Ada",en,subscribed\nzoe@example.com,Zoë,de,unsubscribed\n';
const read = async (file) => {
  const { entries, ...rest } = await readSubscriberFile(Buffer.from(file));
  return { entries: entries.map(({ email, name, lang, has_left }) => [email, name, lang, has_left]), ...rest };
};

test.each([
  ["clean", CLEAN],
  ["with a mark and CRLF", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
  ["in Windows-1252", Buffer.from(CLEAN, "latin1")],
  ["as Unicode text", Buffer.from(`\ufeff${CLEAN.replace(/,(?! )/g, "\t")}`, "utf16le")],
  ["under a title, with empty rows", `sep=;\nOur "list;;;\n;;;\n${CLEAN.replace(/,(?! )/g, ";")};;;\n\n`],
  [
    "in other words",
    'No,E-Mail Address,First Name,Last Name,Locale,Opt-in,\r1, ADA@example.com\u00a0,"Lovelace,",Ada,English,TRUE,\r2,Zoe <zoe@example.com>,Zoe\u0308,N/A,de_AT,no,',
  ],
])("a file gives the same subscribers when it is %s", async (_how, file) => {
  expect(await read(file)).toMatchObject({
    entries: [
      ["ada@example.com", "Lovelace, Ada", "en", false],
      ["zoe@example.com", "Zoë", "de", true],
    ],
    unusable: 0,
  });
});

test("a row that cannot be used is named by its line, and a later row that has left wins", async () => {
  const rows = [
    'a@example.com,"A\nB",it,',
    "nobody,,,",
    "b@example.com,,,maybe",
    "c@example.com,Lee, Cy,en,yes",
    "A@example.com,,,no",
  ];
  expect(await read(`Title\nemail,name,lang,status\n${rows.join("\n")}`)).toEqual({
    entries: [["a@example.com", "A B", "en", true]],
    repeated: 1,
    unusable: 3,
    warnings: [
      'Line 3: "it" is not one of the nine languages, so they get English.',
      'Line 5: "nobody" is not an address that mail can be sent to.',
      'Line 6: "maybe" does not say whether they are subscribed.',
      "Line 7: it has more cells than the header.",
    ],
  });
  expect((await read("a@example.com\nb@example.com")).entries).toHaveLength(2);
});

test.each([
  ["", "needs a header"],
  ["a@example.com,Ada", "needs a header"],
  ["email,e-mail\n", "Keep one of them"],
  ['email,name\na@example.com,A\nb@example.com,"B\nc@example.com,C', "Line 3 has a quote that is not closed"],
  ["PK\x03\x04", "Save it as CSV"],
  [`email\n${"x\n".repeat(100_001)}`, "100,000 rows"],
])("a file that cannot be read is refused by its cause: %#", async (file, cause) => {
  await expect(read(file)).rejects.toThrow(cause);
});
