import { windowOf } from '../../../dom/realm.js';
import { zoomOf } from '../../../dom/spaces.js';

/** A row that is in sight, and how far it is from the top of the part in sight. */
export interface ScrollAnchor {
  element: HTMLElement;
  distance: number;
}

/** Below this, a menu that is growing in is too small to measure. */
const LEAST_SCALE = 0.1;

/** How much of an element's layout fits on the screen. */
export const screenHeightIn = (element: Element): number => windowOf(element).innerHeight / zoomOf(element);

/** The part of some rows that is in sight, in the px of their layout, which `zoom` and transforms set apart from the screen's. */
export class Sight {
  readonly #rows: HTMLElement;
  readonly #scroller: HTMLElement;

  /** `rows` is the box around all of the rows. */
  constructor(rows: HTMLElement, scroller: HTMLElement) {
    this.#rows = rows;
    this.#scroller = scroller;
  }

  /** How far the part in sight is from the first row, if that can be measured. */
  get top(): number | undefined {
    const scale = this.#scale;
    return scale && (this.#edge - this.#rows.getBoundingClientRect().top) / scale;
  }

  /** The first of some rows that is in sight. */
  findAnchor(rows: HTMLElement[]): ScrollAnchor | undefined {
    const scale = this.#scale;
    if (!scale) return undefined;
    const top = this.#edge;
    const bottom = Math.min(this.#scroller.getBoundingClientRect().bottom, screenHeightIn(this.#rows) * scale);
    for (const element of rows) {
      const box = element.getBoundingClientRect();
      if (box.bottom > top && box.top < bottom) return { element, distance: (box.top - top) / scale };
    }
    return undefined;
  }

  /** Scrolls a row back to where it was, after the rows above it have changed. Not every browser does that by itself. */
  restore({ element, distance }: ScrollAnchor): void {
    const scale = this.#scale;
    const shift = scale ? (element.getBoundingClientRect().top - this.#edge) / scale - distance : 0;
    // Any write stops a running fling.
    if (element.isConnected && Math.abs(shift) >= 1) this.#scroller.scrollTop += shift;
  }

  /** Where the part in sight starts, in the viewport. An inline menu may reach past the screen. */
  get #edge(): number {
    return Math.max(this.#scroller.getBoundingClientRect().top, 0);
  }

  /** `offsetHeight` is rounded, so only the box of all the rows gives a scale that holds over all of them. */
  get #scale(): number | undefined {
    const { height } = this.#rows.getBoundingClientRect();
    const { offsetHeight } = this.#rows;
    const scale = Math.abs(height - offsetHeight) < 1 ? 1 : height / offsetHeight;
    return scale >= LEAST_SCALE ? scale : undefined;
  }
}
