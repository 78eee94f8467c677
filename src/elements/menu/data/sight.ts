/** A row that is in sight, and how far it is from the top of the part in sight, in px. */
export interface ScrollAnchor {
  element: HTMLElement;
  distance: number;
}

/** Where the part in sight starts, in the viewport. An inline menu may reach past the screen. */
export const topOfSight = (scroller: HTMLElement): number => Math.max(scroller.getBoundingClientRect().top, 0);

/** While a menu grows in, distances on screen are not those of its layout. */
export const isScaled = (scroller: HTMLElement): boolean =>
  Math.abs(scroller.getBoundingClientRect().height - scroller.offsetHeight) >= 1;

/** The first of some rows that is in sight. */
export function findAnchor(scroller: HTMLElement, rows: HTMLElement[]): ScrollAnchor | undefined {
  if (isScaled(scroller)) return undefined;
  const top = topOfSight(scroller);
  const bottom = Math.min(scroller.getBoundingClientRect().bottom, innerHeight);
  for (const element of rows) {
    const box = element.getBoundingClientRect();
    if (box.bottom > top && box.top < bottom) return { element, distance: box.top - top };
  }
  return undefined;
}

/** Scrolls a row back to where it was, after the rows above it have changed. Not every browser does that by itself. */
export function restoreAnchor(scroller: HTMLElement, { element, distance }: ScrollAnchor): void {
  const shift = element.getBoundingClientRect().top - topOfSight(scroller) - distance;
  // Any write stops a running fling.
  if (element.isConnected && Math.abs(shift) >= 1) scroller.scrollTop += shift;
}
