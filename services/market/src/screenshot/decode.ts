import { RefusalError } from "@tickwell/core/errors";
import sharp from "sharp";
import { Picture } from "./picture.ts";
import { MAX_IMAGE_PIXELS } from "./reading.ts";

/** A 4K screen. A larger picture is scaled down to this before it is read. */
const WORKING_PIXELS = 3840 * 2160;
const MIN_SIDE = 120;

/** By their first bytes, so that no other of libvips's decoders ever sees a user's file. */
const READABLE = [/^\x89PNG\r\n/, /^\xff\xd8\xff/, /^RIFF.{4}WEBP/s];
const OTHERS = {
  "a GIF": /^GIF8/,
  "a BMP": /^BM.{4}\0{4}/s,
  "a TIFF": /^(II\*\0|MM\0\*)/,
  "a HEIC or AVIF": /^.{4}ftyp(hei|mif|avi)/s,
  "an SVG": /<svg/,
  "a PDF": /^%PDF/,
};

// No picture is decoded twice, so a cache would only hold memory.
sharp.cache(false);

export function unreadable(detail: string): RefusalError {
  return new RefusalError("unreadable", detail);
}

/** The upright picture, and the size that it had before any scaling. */
export async function decode(file: Buffer): Promise<{ picture: Picture; width: number; height: number }> {
  checkFormat(file);
  const image = sharp(file, { autoOrient: true, limitInputPixels: false, failOn: "error" });
  const { autoOrient, hasAlpha } = await image.metadata().catch(damaged);
  const { width, height } = autoOrient;
  if (width * height > MAX_IMAGE_PIXELS) {
    const detail = `The image is ${width} by ${height} pixels. Send one of at most ${MAX_IMAGE_PIXELS / 1e6} million.`;
    throw new RefusalError("too_large", detail);
  }
  if (Math.min(width, height) < MIN_SIDE) {
    throw unreadable(`The image is ${width} by ${height} pixels, too small to hold a legible chart.`);
  }
  const shrink = Math.sqrt(WORKING_PIXELS / (width * height));
  if (shrink < 1) image.resize(Math.round(width * shrink));
  const { data, info } = await image.toColourspace("srgb").raw().toBuffer({ resolveWithObject: true }).catch(damaged);
  return { picture: new Picture(hasAlpha ? flatten(data) : data, info.width, info.height), width, height };
}

function checkFormat(file: Buffer): void {
  const head = file.toString("latin1", 0, 512);
  if (READABLE.some((signature) => signature.test(head))) return;
  const other = Object.entries(OTHERS).find(([, signature]) => signature.test(head))?.[0];
  const cause = file.length === 0 ? "empty" : other ? `${other}, which is not supported` : "not an image";
  throw unreadable(`The file is ${cause}. Send a PNG, JPEG or WebP.`);
}

function damaged(): never {
  throw unreadable("The image is truncated or damaged. Save it again.");
}

/** A chart exported without its background goes on black if its text is light, and on white otherwise. */
function flatten(rgba: Uint8Array): Uint8Array {
  let lightness = 0;
  let isClear = 0;
  for (let at = 0; at < rgba.length; at += 4) {
    const [alpha, green] = [rgba[at + 3] as number, rgba[at + 1] as number];
    if (alpha === 0) isClear++;
    // Text is grey, and the only grey that is smoothed at its edges.
    else if (alpha < 255 && Math.abs((rgba[at] as number) - green) < 24) lightness += alpha * (green - 128);
  }
  const paper = isClear > 0 && lightness > 0 ? 0 : 255;
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    const cover = (rgba[from + 3] as number) / 255;
    for (let channel = 0; channel < 3; channel++)
      rgb[to++] = paper + ((rgba[from + channel] as number) - paper) * cover;
  }
  return rgb;
}
