/** Each by its own name for itself. */
export const LANGUAGES = {
  ...{ en: "English", es: "Español", fr: "Français", de: "Deutsch", pt: "Português" },
  ...{ ja: "日本語", ko: "한국어", zh: "中文", ar: "العربية" },
};

export type Language = keyof typeof LANGUAGES;

/** "pt-BR", "PT" and "Português" are all pt. Undefined for one that is not among them. */
export function languageOf(text: string): Language | undefined {
  const wanted = text.trim().toLowerCase();
  const english = new Intl.DisplayNames("en", { type: "language" });
  return (Object.keys(LANGUAGES) as Language[]).find(
    (code) =>
      code === wanted.split(/[-_]/)[0] ||
      [LANGUAGES[code], english.of(code)].some((name) => name?.toLowerCase() === wanted),
  );
}
