// Candles stand at even intervals. Knowing them tells a candle from all else that has its colour.
import { type InkMap, isInk } from "./ink.ts";
import { median, quantile } from "./picture.ts";

/** Any closer, and a body is no wider than its wick. */
const MIN_PITCH = 2.6;
const MAX_PEAKS_TRIED = 4;

export interface Spacing {
  pitch: number;
  /** The middle of each place for a candle, from the left. */
  middles: number[];
}

/** Undefined if candles are too close to tell apart, or there are none. */
export function findSpacing(map: InkMap): Spacing | undefined {
  const { left, right } = map.plot;
  const profile = Float64Array.from({ length: right - left }, (_, x) =>
    Math.log1p(Math.max(0, ...map.runsAt(left + x).map(({ start, end }) => end - start))),
  );
  // Without its slow changes, which come from the candles' sizes and not their places.
  const ripple = profile.map((value, x) => value - (profile[x - 1] ?? value));

  const step = 1 / (4 * profile.length);
  const waves = Array.from({ length: Math.floor(0.48 / step) }, (_, n) => waveOf(ripple, (n + 1) * step));
  const noises = Array.from({ length: waves.length / 60 + 2 }, (_, n) =>
    median(waves.slice(Math.max(0, 60 * n - 120), 60 * n + 120).map(({ size }) => size)),
  );
  const peaks = waves.filter(
    ({ size, frequency }, n) =>
      frequency * profile.length >= 8 &&
      size >= (waves[n - 1]?.size ?? 0) &&
      size >= (waves[n + 1]?.size ?? 0) &&
      size > 4.5 * (noises[Math.round(n / 60)] ?? 0),
  );
  // The strongest may be an overtone, so the pitch is that of the peak which stands highest in the profile itself.
  const heightOf = ({ size, frequency }: Wave) => size / Math.sin(Math.PI * frequency);
  // A market that swings evenly makes a higher peak still, of several candles, which proves not to be symmetric.
  let slowest = 0;
  for (const peak of peaks.sort((a, b) => heightOf(b) - heightOf(a)).slice(0, MAX_PEAKS_TRIED)) {
    if (peak.frequency < slowest) continue;
    const fine = Array.from({ length: 17 }, (_, n) => waveOf(ripple, peak.frequency + ((n - 8) * step) / 8));
    const spacing = spacingOf(
      map,
      fine.reduce((a, b) => (b.size > a.size ? b : a)),
    );
    if (spacing) return spacing;
    slowest = 2.5 * peak.frequency;
  }
  return undefined;
}

function spacingOf(map: InkMap, { frequency, phase }: Wave): Spacing | undefined {
  const { left, right } = map.plot;
  const pitch = 1 / frequency;
  if (pitch < MIN_PITCH) return undefined;

  // The ripple peaks a quarter of a turn before the profile does, and its samples lie between pixels.
  const first = (((phase / (2 * Math.PI) + 1.25) % 1) * pitch) % pitch;
  const count = Math.floor((right - left - first) / pitch + 0.2) + 1;
  const middles = Array.from({ length: count }, (_, n) => left + first + n * pitch);
  return symmetryOf(map, middles, pitch) > 0.5 ? { pitch, middles } : undefined;
}

/** A candle's left is like its right. Hairline candles that beat against the pixels make a ripple too, but not that. */
function symmetryOf(map: InkMap, middles: readonly number[], pitch: number): number {
  const reach = Math.max(1, Math.round(pitch / 6));
  const shares = middles.flatMap((middle) => {
    const [left, right] = [Math.floor(middle) - reach, Math.floor(middle) + reach];
    let [either, both] = [0, 0];
    for (const { start, end } of map.runsAt(right)) either += end - start;
    for (const { start, end } of map.runsAt(left)) {
      for (let y = start; y < end; y++) {
        if (!isInk(map.at(right, y))) either++;
        else if (map.at(left, y) === map.at(right, y)) both++;
      }
    }
    return either > 0 ? both / either : [];
  });
  return quantile(shares, 0.6);
}

interface Wave {
  frequency: number;
  size: number;
  phase: number;
}

/** One term of a Fourier transform, by Goertzel's recurrence. */
function waveOf(signal: Float64Array, frequency: number): Wave {
  const angle = 2 * Math.PI * frequency;
  const gain = 2 * Math.cos(angle);
  let last = 0;
  let before = 0;
  for (let x = signal.length - 1; x >= 0; x--) {
    const next = (signal[x] as number) + gain * last - before;
    before = last;
    last = next;
  }
  const [real, imaginary] = [last - before * Math.cos(angle), before * Math.sin(angle)];
  return { frequency, size: Math.hypot(real, imaginary), phase: Math.atan2(imaginary, real) };
}
