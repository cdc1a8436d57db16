// Where things fall on the map. Its outlines are Natural Earth's, at 1:110 million, from the world-atlas package.
import { geoEqualEarth, geoPath } from "d3-geo";
import { feature, mesh } from "topojson-client";
import atlas from "world-atlas/countries-110m.json";

export const WIDTH = 1000;
const HEIGHT = 487;
export const MAX_ZOOM = 24;
const FITTED_ZOOM = 5;

export interface Place {
  lat: number;
  lng: number;
}

export type Point = [x: number, y: number];

/** The middle of what is shown. At a `zoom` of 1, the world is as wide as the frame. */
export interface View {
  x: number;
  y: number;
  zoom: number;
}

export const WHOLE_WORLD: View = { x: WIDTH / 2, y: HEIGHT / 2, zoom: 1 };

const projection = geoEqualEarth().fitSize([WIDTH, HEIGHT], { type: "Sphere" });
const draw = geoPath(projection).digits(2);
const world = atlas as unknown as Parameters<typeof mesh>[0];
const { land, countries } = world.objects as Record<"land" | "countries", Parameters<typeof feature>[1]>;

export const OUTLINES = {
  globe: draw({ type: "Sphere" }) ?? "",
  land: draw(feature(world, land)) ?? "",
  borders: draw(mesh(world, countries as never, (one, other) => one !== other)) ?? "",
};

export function pointOf({ lat, lng }: Place): Point {
  return projection([lng, lat]) as Point;
}

/** Undefined beside the globe, where the inverse wraps round to some other place. */
export function placeAt(point: Point): Place | undefined {
  const [lng, lat] = projection.invert?.(point) ?? [0, 0];
  const [x, y] = pointOf({ lat, lng });
  return Math.hypot(x - point[0], y - point[1]) < 0.01 ? { lat, lng } : undefined;
}

/** Keeps the world in a frame whose height is `shape` times its width. */
export function within({ x, y, zoom: wanted }: View, shape: number): View {
  const zoom = Math.min(MAX_ZOOM, Math.max(1, wanted));
  const keep = (middle: number, shown: number, whole: number): number =>
    shown >= whole ? whole / 2 : Math.min(whole - shown / 2, Math.max(shown / 2, middle));
  return { x: keep(x, WIDTH / zoom, WIDTH), y: keep(y, (WIDTH * shape) / zoom, HEIGHT), zoom };
}

/** Shows all of them, with a margin. */
export function viewAround(places: Place[], most = FITTED_ZOOM): View {
  if (places.length === 0) return WHOLE_WORLD;
  const points = places.map(pointOf);
  const extent = (axis: 0 | 1): Point => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return [(low + high) / 2, high - low];
  };
  const [[x, across], [y, down]] = [extent(0), extent(1)];
  return { x, y, zoom: Math.max(1, Math.min(most, (0.7 * WIDTH) / across, (0.7 * HEIGHT) / down)) };
}

/** Gathers those that would cover each other. A group is at the point of its first. */
export function gather<Pin extends Place>(pins: Pin[], apart: number): { point: Point; pins: [Pin, ...Pin[]] }[] {
  const groups: { point: Point; pins: [Pin, ...Pin[]] }[] = [];
  for (const pin of pins) {
    const point = pointOf(pin);
    const near = groups.find(({ point: [x, y] }) => Math.max(Math.abs(x - point[0]), Math.abs(y - point[1])) < apart);
    if (near) near.pins.push(pin);
    else groups.push({ point, pins: [pin] });
  }
  return groups;
}
