import { at, type Bars, clamp } from "../series/bars.ts";

const ROWS = 24;
const VALUE_AREA = 0.7;

export interface VolumeProfile {
  /** The middle of the busiest row. */
  poc: number;
  value_area_low: number;
  value_area_high: number;
  rows: { low: number; high: number; volume: number }[];
}

/** Volume by price. A candle does not say where in its range it traded, so its volume is spread evenly. */
export function volumeProfile({ high, low, volume }: Bars): VolumeProfile | null {
  const bottom = Math.min(...low);
  const height = (Math.max(...high) - bottom) / ROWS;
  if (!(height > 0) || !volume.some((each) => each > 0)) return null;

  const volumes = new Float64Array(ROWS);
  for (let bar = 0; bar < volume.length; bar++) {
    const [from, to] = [(at(low, bar) - bottom) / height, (at(high, bar) - bottom) / height];
    const [first, final] = [clamp(Math.floor(from), 0, ROWS - 1), clamp(Math.floor(to), 0, ROWS - 1)];
    for (let row = first; row <= final; row++) {
      const share = first === final ? 1 : (Math.min(to, row + 1) - Math.max(from, row)) / (to - from);
      volumes[row] = at(volumes, row) + share * at(volume, bar);
    }
  }

  // The value area grows from the busiest row, each time towards the busier of its two neighbours.
  const busiest = volumes.indexOf(Math.max(...volumes));
  const wanted = VALUE_AREA * volumes.reduce((total, each) => total + each);
  let [lowRow, highRow] = [busiest, busiest];
  for (let held = at(volumes, busiest); held < wanted;) {
    const isUp = (volumes[highRow + 1] ?? -1) >= (volumes[lowRow - 1] ?? -1);
    held += at(volumes, isUp ? ++highRow : --lowRow);
  }
  const priceAt = (row: number): number => bottom + row * height;
  return {
    poc: priceAt(busiest + 0.5),
    value_area_low: priceAt(lowRow),
    value_area_high: priceAt(highRow + 1),
    rows: Array.from(volumes, (each, row) => ({ low: priceAt(row), high: priceAt(row + 1), volume: each })),
  };
}
