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
