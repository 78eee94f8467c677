import { SHAPES, type Row } from './entries.js';

/** A height that a running transition does not scale, and that keeps its fraction. */
function layoutHeight(element: HTMLElement): number {
  const exact = parseFloat(getComputedStyle(element).height);
  return Math.abs(exact - element.offsetHeight) < 1 ? exact : element.offsetHeight;
}

/** Where each row starts, for rows that are mostly not in the DOM. Rows of one shape count as alike until measured. */
export class RowHeights {
  /** By shape. These are guesses until a row of that shape has been seen. */
  readonly #usual = new Float64Array([32, 48, 28, 9]);
  readonly #seen = new Set<number>();
  // By row. Typed arrays keep a pass over 100,000 rows well under a millisecond.
  #shapes = new Uint8Array();
  #measured = new Float64Array();
  #offsets = new Float64Array(1);
  #isStale = false;

  setRows(rows: Row[]): void {
    const shapes = (this.#shapes = new Uint8Array(rows.length));
    for (let index = 0; index < rows.length; index++) shapes[index] = rows[index].shape;
    this.#measured = new Float64Array(rows.length);
    this.#offsets = new Float64Array(rows.length + 1);
    this.#sum();
  }

  /** Call this when every row may have changed, as when a popup becomes a sheet. */
  forget(): void {
    if (!this.#seen.size) return;
    this.#seen.clear();
    this.#measured.fill(0);
    this.#isStale = true;
  }

  /** Takes the real heights of the rows that are in the DOM. */
  measure(elements: ReadonlyMap<Row, HTMLElement>): void {
    const samples = Object.values(SHAPES).map((): number[] => []);
    for (const [{ index, shape }, element] of elements) {
      const height = layoutHeight(element);
      if (!height) continue;
      if (height !== this.#heightOf(index)) this.#isStale = true;
      samples[shape].push((this.#measured[index] = height));
    }
    for (const [shape, heights] of samples.entries()) {
      if (!heights.length || this.#seen.has(shape)) continue;
      this.#seen.add(shape);
      // The median, since the first row may be an odd one.
      const median = heights.sort((first, second) => first - second)[(heights.length - 1) >> 1];
      if (median !== this.#usual[shape]) this.#isStale = true;
      this.#usual[shape] = median;
    }
  }

  /** The top of a row. One past the last gives the height of them all. */
  offsetOf(index: number): number {
    if (this.#isStale) this.#sum();
    return this.#offsets[index];
  }

  /** The row at a distance from the top, or the nearest one. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = this.#shapes.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #heightOf(index: number): number {
    return this.#measured[index] || this.#usual[this.#shapes[index]];
  }

  #sum(): void {
    const offsets = this.#offsets;
    for (let index = 1; index < offsets.length; index++)
      offsets[index] = offsets[index - 1] + this.#heightOf(index - 1);
    this.#isStale = false;
  }
}
