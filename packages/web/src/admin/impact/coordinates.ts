import type { Place } from "../../impact/projection.ts";

const HELP = "Write the latitude and then the longitude, such as -1.2921, 36.8219 or 1°17′32″S 36°49′19″E.";
const NUMBER = String.raw`[-+]?\d+(?:\.\d+)?`;
/** The most exact first: a Google link has its place after !3d, and only the middle of its view after @. */
const IN_LINKS = [
  `!3d(${NUMBER})!4d(${NUMBER})`,
  `mlat=(${NUMBER})&mlon=(${NUMBER})`,
  `(?:^geo:|[?&](?:q|query|ll|coordinate)=)(${NUMBER}),[ +]*(${NUMBER})`,
  `@(${NUMBER}),(${NUMBER})`,
  String.raw`map=[\d.]+/(${NUMBER})/(${NUMBER})`,
].map((pattern) => new RegExp(pattern));

const ANGLE = String.raw`${NUMBER}(?: ?°(?: ?[\d.]+ ?')?(?: ?[\d.]+ ?")?)?`;
/** Beside a compass letter, spaces are enough to part degrees, minutes and seconds. */
const LOOSE = String.raw`${NUMBER}(?:[ °:'"]+[\d.]+){0,2}[ °'"]*`;
const BETWEEN = "[ ,;/]";
const PAIRS = [
  `^(${ANGLE})${BETWEEN}+(${ANGLE})$`,
  `^(${LOOSE}[NSEW])${BETWEEN}*(${LOOSE}[NSEW])$`,
  `^([NSEW] ?${LOOSE})${BETWEEN}*([NSEW] ?${LOOSE})$`,
].map((pattern) => new RegExp(pattern));

/** Reads a place as people paste it: decimals, degrees and minutes, or a map's link. Throws what is wrong with it. */
export function readCoordinates(typed: string): Place {
  const text = typed.trim();
  if (text === "") throw new Error("Click the map, or fill in Coordinates.");
  const pair = /^(https?|geo):/i.test(text) ? pairInLink(text) : pairIn(text.slice(0, 200));
  const isLongitudeFirst = /[EW]/.test(pair[0]);
  if (isLongitudeFirst === /[EW]/.test(pair[1]) && /[NSEW]/.test(pair[0])) {
    throw new Error("Coordinates need one of N and S, and one of E and W.");
  }
  const [lat, lng] = (isLongitudeFirst ? pair.toReversed() : pair).map(degreesOf) as [number, number];
  if (Math.abs(lat) > 90)
    throw new Error("Coordinates start with the latitude, which is from -90 to 90. Are they swapped?");
  if (Math.abs(lng) > 180) throw new Error("Coordinates end with the longitude, which is from -180 to 180.");
  return { lat, lng };
}

export function formatCoordinates({ lat, lng }: Place, decimals = 6): string {
  return [lat, lng].map((degrees) => Number(degrees.toFixed(decimals))).join(", ");
}

function pairInLink(link: string): [string, string] {
  const pair = firstPair(IN_LINKS, link.replace(/%2C/gi, ",").replaceAll("%20", " "));
  if (pair) return pair;
  throw new Error("That link holds no coordinates. Open it, and copy the full address or the coordinates themselves.");
}

function pairIn(typed: string): [string, string] {
  const text = typed
    .replace(/[º˚]/g, "°")
    .replace(/[″“”]|''|′′|’’/g, '"')
    .replace(/[′‘’´]/g, "'")
    .normalize("NFKC")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .toUpperCase()
    .replace(/^[(["]? ?(?:LAT[A-Z]*[:= ]+)?(.*?)(?:(?:LON|LNG)[A-Z]*[:= ]+(.*?))? ?[)\]]?$/, "$1$2")
    .replace(/^(?!.*[°'])(.*)"$/, "$1");
  // A comma between digits is a decimal one, if something else parts the two numbers. So are the outer two of three.
  const withPoints =
    text.includes(".") || !/[ ;/NSEW]/.test(text)
      ? text.replace(/^([-+]?\d+),(\d+,[-+]?\d+),(\d+)$/, "$1.$2.$3")
      : text.replace(/(?<=\d),(?=\d)/g, ".");
  if (/^[-+]?\d+,\d+$/.test(text)) throw new Error(`Coordinates could be one number or two. ${HELP}`);
  const pair = firstPair(PAIRS, withPoints);
  if (pair) return pair;
  throw new Error(`Coordinates could not be read. ${HELP}`);
}

function firstPair(patterns: RegExp[], text: string): [string, string] | undefined {
  return patterns.map((pattern) => pattern.exec(text)?.slice(1) as [string, string] | undefined).find(Boolean);
}

function degreesOf(angle: string): number {
  const [degrees = 0, minutes = 0, seconds = 0] = angle.match(/[\d.]+/g)?.map(Number) ?? [];
  if (!(minutes < 60 && seconds < 60)) throw new Error("Coordinates have fewer than 60 minutes, and 60 seconds.");
  if (angle.includes("-") && /[NE]/.test(angle)) throw new Error("Coordinates cannot have a minus beside N or E.");
  return (/[-SW]/.test(angle) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}
