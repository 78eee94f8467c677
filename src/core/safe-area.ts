import type { Point, Rect } from './geometry.js';

/** Hands are not exact: a path that misses by this many px still counts. */
const SLACK = 8;

/** Whether a pointer that went from `origin` to `pointer` is on its way to `target`, whichever side that is on. */
export function headsToward(origin: Point, pointer: Point, target: Rect): boolean {
  // How far along the path it is between the target's edges, on one axis. The pointer is at 1.
  const crossing = (from: number, to: number, start: number, size: number): number[] =>
    [start - SLACK, start + size + SLACK].map((edge) => (edge - from) / (to - from));
  const across = crossing(origin.x, pointer.x, target.left, target.width);
  const down = crossing(origin.y, pointer.y, target.top, target.height);
  const enters = Math.max(Math.min(...across), Math.min(...down), 1);
  return enters < Infinity && enters <= Math.min(Math.max(...across), Math.max(...down));
}
