export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  left: number;
  top: number;
}

/** Keeps a value in a range. Where the range is empty, its start wins. */
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

/** The least rectangle that holds some others. */
export function boundsOf(rects: Rect[]): Rect {
  const left = Math.min(...rects.map((rect) => rect.left));
  const top = Math.min(...rects.map((rect) => rect.top));
  const right = Math.max(...rects.map((rect) => rect.left + rect.width));
  const bottom = Math.max(...rects.map((rect) => rect.top + rect.height));
  return { left, top, width: right - left, height: bottom - top };
}

/** How far a point is outside a rectangle. */
export const distanceTo = ({ left, top, width, height }: Rect, { x, y }: Point): number =>
  Math.hypot(x - clamp(x, left, left + width), y - clamp(y, top, top + height));
