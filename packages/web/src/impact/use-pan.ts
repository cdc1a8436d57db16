import { type ComponentProps, type MouseEvent, type PointerEvent, useRef } from "react";
import type { Point } from "./projection.ts";

/** A press that moves less than this many pixels is a click. */
const SLIP = 5;

/** Places are in pixels from the element's middle. */
interface Gestures {
  /** `spread` is how many times further apart two fingers have moved, and `around` the place between them. */
  onMove(by: Point, spread: number, around: Point): void;
  onTap(at: Point): void;
}

/** Handlers for an element that is dragged, pinched and tapped. A gesture can start on one of its buttons. */
export function usePan({ onMove, onTap }: Gestures): ComponentProps<"section"> {
  const pointers = useRef(new Map<number, Point>());
  const travelled = useRef(0);
  const release = ({ pointerId }: PointerEvent): boolean => pointers.current.delete(pointerId);

  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      travelled.current = pointers.current.size > 0 ? SLIP : 0;
      pointers.current.set(event.pointerId, placeOf(event));
    },
    onPointerMove(event) {
      const before = pointers.current.get(event.pointerId);
      if (!before) return;
      const now = placeOf(event);
      const other = [...pointers.current.values()].find((point) => point !== before);
      const gap = ([x, y]: Point): number => (other ? Math.hypot(x - other[0], y - other[1]) || 1 : 1);
      const { size } = pointers.current.set(event.pointerId, now);
      const by: Point = [(now[0] - before[0]) / size, (now[1] - before[1]) / size];
      travelled.current += Math.hypot(...by);
      if (travelled.current < SLIP) return;
      // Any sooner, and a button would lose its click. From here on, the one under a finger may be drawn away.
      for (const id of pointers.current.keys()) event.currentTarget.setPointerCapture(id);
      const [x, y] = other ?? now;
      onMove(by, gap(now) / gap(before), [(x + now[0]) / 2, (y + now[1]) / 2]);
    },
    onClick(event) {
      if (travelled.current < SLIP && !(event.target as Element).closest("button")) onTap(placeOf(event));
    },
    onPointerUp: release,
    onPointerCancel: release,
    onPointerLeave: release,
  };
}

function placeOf({ clientX, clientY, currentTarget }: MouseEvent): Point {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return [clientX - left - width / 2, clientY - top - height / 2];
}
