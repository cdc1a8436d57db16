import { type ComponentProps, type PointerEvent, useRef } from "react";
import type { Point } from "./projection.ts";

/** A press that moves less than this many pixels is a click. */
const SLIP = 5;

interface Gestures {
  /** In pixels. `spread` is how many times further apart two fingers have moved. */
  onMove(by: Point, spread: number): void;
  /** In pixels from the element's middle. */
  onTap(at: Point): void;
}

/** Handlers for an element that is dragged, pinched and tapped. */
export function usePan({ onMove, onTap }: Gestures): ComponentProps<"svg"> {
  const pointers = useRef(new Map<number, Point>());
  const travelled = useRef(0);
  const release = ({ pointerId }: PointerEvent): boolean => pointers.current.delete(pointerId);

  return {
    onPointerDown({ button, pointerId, clientX, clientY, currentTarget }) {
      if (button !== 0) return;
      currentTarget.setPointerCapture(pointerId);
      travelled.current = pointers.current.size > 0 ? SLIP : 0;
      pointers.current.set(pointerId, [clientX, clientY]);
    },
    onPointerMove({ pointerId, clientX, clientY }) {
      const before = pointers.current.get(pointerId);
      if (!before) return;
      const other = [...pointers.current.values()].find((point) => point !== before);
      const gap = ([x, y]: Point): number => (other ? Math.hypot(x - other[0], y - other[1]) || 1 : 1);
      const { size } = pointers.current.set(pointerId, [clientX, clientY]);
      const by: Point = [(clientX - before[0]) / size, (clientY - before[1]) / size];
      travelled.current += Math.hypot(...by);
      if (travelled.current >= SLIP) onMove(by, gap([clientX, clientY]) / gap(before));
    },
    onClick({ clientX, clientY, currentTarget }) {
      const { left, top, width, height } = currentTarget.getBoundingClientRect();
      if (travelled.current < SLIP) onTap([clientX - left - width / 2, clientY - top - height / 2]);
    },
    onPointerUp: release,
    onPointerCancel: release,
  };
}
