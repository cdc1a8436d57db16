export const FONTS = ["inter", "open-sans", "roboto", "roboto-mono"] as const;

export const THEMES = {
  dark: { paper: "#131722", grid: "#242835", text: "#b2b5be", up: "#26a69a", down: "#ef5350" },
  light: { paper: "#ffffff", grid: "#eceff5", text: "#131722", up: "#089981", down: "#f23645" },
  charcoal: { paper: "#181a20", grid: "#2b3139", text: "#848e9c", up: "#2ebd85", down: "#f6465d" },
  redRises: { paper: "#fafafa", grid: "#e4e4e4", text: "#555555", up: "#e02f2f", down: "#14a04a" },
  blueOrange: { paper: "#0b0e11", grid: "#0b0e11", text: "#d0d4dc", up: "#3d8bfd", down: "#ff9800" },
  print: { paper: "#ffffff", grid: "#e8e8e8", text: "#222222", up: "#111111", down: "#111111" },
};

export const EXTRAS = ["volume", "averages", "pane", "position", "level", "book"] as const;

export const DEFAULTS = {
  /** In CSS pixels. The picture is `pixelRatio` times that. */
  width: 960,
  height: 540,
  pixelRatio: 1,
  theme: "dark" as keyof typeof THEMES,
  font: "inter" as (typeof FONTS)[number],
  fontSize: 12,
  scale: "linear" as "linear" | "log",
  axis: "right" as "right" | "left",
  /** 61234.50, 61,234.50, 61.234,50, 61 234,50, 61.2K, or 0.0₄612 for 0.0000612. */
  numbers: "plain" as "plain" | "en-US" | "de-DE" | "fr-FR" | "compact" | "subscript",
  /** Beyond those that the range needs. */
  moreDecimals: 0,
  tag: true,
  /** Rising candles are outlines. In the print theme they always are. */
  hollow: false,
  /** Without a background. */
  transparent: false,
  title: "BTCUSDT · 1h",
  extras: [] as readonly (typeof EXTRAS)[number][],
  format: "png" as "png" | "jpeg" | "webp",
};

export type ChartOptions = Partial<typeof DEFAULTS>;
export type Style = typeof DEFAULTS;
