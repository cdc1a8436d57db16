import { Globe, Minus, Plus } from "lucide-react";
import {
  type Dispatch,
  type KeyboardEvent,
  type ReactNode,
  type SetStateAction,
  useCallback,
  useMemo,
  useState,
} from "react";
import { Button } from "../ui/button.tsx";
import {
  gather,
  MAX_ZOOM,
  OUTLINES,
  type Place,
  type Point,
  placeAt,
  pointOf,
  type View,
  viewAround,
  WHOLE_WORLD,
  WIDTH,
  within,
} from "./projection.ts";
import { usePan } from "./use-pan.ts";

/** In pixels. */
const MARKER = 32;
const STEP = 60;
const ARROWS: Record<string, Point> = {
  ArrowLeft: [STEP, 0],
  ArrowRight: [-STEP, 0],
  ArrowUp: [0, STEP],
  ArrowDown: [0, -STEP],
};
const ZOOMS: Record<string, number> = { "+": 2, "=": 2, "-": 0.5 };

export interface Marked extends Place {
  id: string;
  type: string;
  region: string;
}

interface Props<Pin> {
  pins: Pin[];
  view: View;
  onView: Dispatch<SetStateAction<View>>;
  /** The ids of those to stand out. */
  chosen?: string[];
  isFaint?: (pin: Pin) => boolean;
  /** With the pins under one marker. Without it, markers cannot be pressed. */
  onChoose?: (pins: [Pin, ...Pin[]]) => void;
  /** A click on the map itself. */
  onPlace?: (place: Place) => void;
}

/** Drag, pinch, its buttons, or the arrow keys with + and −, move it. The wheel is left to the page. */
export function WorldMap<Pin extends Marked>(props: Props<Pin>): ReactNode {
  const { pins, onView, chosen = [], isFaint, onChoose, onPlace } = props;
  const [size, setSize] = useState({ width: WIDTH, height: WIDTH / 2 });
  const measure = useCallback((frame: HTMLElement) => {
    const observer = new ResizeObserver(() => {
      if (frame.clientWidth > 0) setSize({ width: frame.clientWidth, height: frame.clientHeight });
    });
    observer.observe(frame);
    return () => observer.disconnect();
  }, []);

  const shape = size.height / size.width;
  const { x, y, zoom } = within(props.view, shape);
  /** Pixels to one unit of the map. */
  const scale = (size.width * zoom) / WIDTH;
  const [across, down] = [size.width / scale, size.height / scale];
  const groups = useMemo(() => gather(pins, MARKER / scale), [pins, scale]);

  // Two fingers can both move before the next drawing.
  const move = (by: Point, spread = 1, around: Point = [0, 0]): void =>
    onView((before) => {
      const from = within(before, shape);
      const { zoom } = within({ ...from, zoom: from.zoom * spread }, shape);
      // What was between the fingers stays between them.
      const shift = (axis: 0 | 1): number =>
        ((around[axis] - by[axis]) / from.zoom - around[axis] / zoom) * (WIDTH / size.width);
      return within({ x: from.x + shift(0), y: from.y + shift(1), zoom }, shape);
    });
  const gestures = usePan({
    onMove: move,
    onTap([right, lower]) {
      const place = placeAt([x + right / scale, y + lower / scale]);
      if (place) onPlace?.(place);
    },
  });

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const [by, spread] = [ARROWS[event.key], ZOOMS[event.key]];
    if ((!by && !spread) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    // A marker that leaves the frame would take the focus with it.
    event.currentTarget.focus();
    move(by ?? [0, 0], spread);
  }

  function choose(group: [Pin, ...Pin[]]): void {
    const closer = viewAround(group, MAX_ZOOM);
    const isOneSpot = group.every((pin) => `${pointOf(pin)}` === `${pointOf(group[0])}`);
    if (!isOneSpot && closer.zoom > zoom) onView(closer);
    onChoose?.(group);
  }

  return (
    <figure className="min-w-0">
      <section
        ref={measure}
        aria-label="Map. The arrow keys move it, and plus and minus zoom."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it is moved with the keys.
        tabIndex={0}
        onKeyDown={onKeyDown}
        // A finger can still scroll the page past it, until it is zoomed in.
        className={`relative aspect-4/3 overflow-clip rounded-xl border bg-sunken select-none sm:aspect-16/9 ${zoom > 1 ? "touch-none" : "touch-pan-y"}`}
        {...gestures}
      >
        <svg
          aria-hidden="true"
          viewBox={`${x - across / 2} ${y - down / 2} ${across} ${down}`}
          className={`absolute size-full *:[vector-effect:non-scaling-stroke] ${onPlace ? "cursor-crosshair" : "cursor-grab"}`}
        >
          <path d={OUTLINES.globe} className="fill-info-soft" />
          <path d={OUTLINES.land} className="fill-surface stroke-line-strong" strokeWidth={0.75} />
          <path d={OUTLINES.borders} className="fill-none stroke-line-strong" strokeWidth={0.5} />
        </svg>
        <div className="absolute bottom-2 left-2 z-20 flex gap-1 *:px-2!">
          <Button variant="secondary" size="small" icon={Plus} aria-label="Zoom in" onClick={() => move([0, 0], 2)} />
          <Button
            variant="secondary"
            size="small"
            icon={Minus}
            aria-label="Zoom out"
            onClick={() => move([0, 0], 0.5)}
          />
          <Button
            variant="secondary"
            size="small"
            icon={Globe}
            aria-label="Show the whole world"
            onClick={() => onView(WHOLE_WORLD)}
          />
        </div>
        {groups.map(({ point, pins: group }) => {
          const [left, top] = [0.5 + (point[0] - x) / across, 0.5 + (point[1] - y) / down];
          if (Math.min(left, top) < 0 || Math.max(left, top) > 1) return null;
          const [{ id, type, region }, ...others] = group;
          const isChosen = group.some((pin) => chosen.includes(pin.id));
          const name = others.length > 0 ? `${group.length} pins near ${region}` : `${type}, ${region}`;
          const colour = isChosen
            ? "bg-ink ring-4 ring-accent/50"
            : isFaint && group.every(isFaint)
              ? "bg-muted"
              : "bg-accent";
          return (
            <button
              key={id}
              type="button"
              title={name}
              aria-label={name}
              disabled={!onChoose}
              onClick={() => choose(group)}
              style={{ left: `${100 * left}%`, top: `${100 * top}%` }}
              className={`absolute grid size-8 -translate-1/2 cursor-pointer place-items-center rounded-full disabled:pointer-events-none ${isChosen ? "z-10" : ""}`}
            >
              <span
                className={`grid place-items-center rounded-full border-2 border-surface text-xs font-semibold text-surface shadow-card ${colour} ${others.length > 0 ? "h-7 min-w-7 px-1" : "size-4.5"}`}
              >
                {others.length > 0 && group.length}
              </span>
            </button>
          );
        })}
      </section>
      <figcaption className="mt-2 text-xs text-muted">Outlines from Natural Earth.</figcaption>
    </figure>
  );
}
