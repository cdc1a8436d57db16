/** Some four million rows, or eight years of minutes. */
export const MAX_FILE_BYTES = 256 * 1024 * 1024;

export const TOO_LARGE = `A file of candles can be at most ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it, and import each part.`;
