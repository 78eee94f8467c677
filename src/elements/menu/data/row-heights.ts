import { fieldsOf, isFocusable, type Row } from './entries.js';

type Shape = 'item' | 'described' | 'group' | 'separator';

const shapeOf = (row: Row): Shape =>
  !isFocusable(row) ? (row.kind as Shape) : fieldsOf(row).description ? 'described' : 'item';

/** Where each row starts, for rows that are mostly not in the DOM. Rows of one shape count as alike until measured. */
export class RowHeights {
  readonly #usual: Record<Shape, number> = { item: 32, described: 48, group: 28, separator: 9 };
  readonly #measured = new Set<Shape>();
  #rows: Row[] = [];
  #offsets?: Float64Array;

  setRows(rows: Row[]): void {
    this.#rows = rows;
    this.#offsets = undefined;
  }

  /** Takes a row's real height. */
  record(row: Row, height: number): void {
    const shape = shapeOf(row);
    const expected = row.height ?? this.#usual[shape];
    if (!height) return;
    if (!this.#measured.has(shape)) this.#usual[shape] = height;
    else if (height !== expected) row.height = height;
    this.#measured.add(shape);
    if (height !== expected) this.#offsets = undefined;
  }

  /** The top of a row. One past the last gives the height of them all. */
  offsetOf(index: number): number {
    if (!this.#offsets) {
      const rows = this.#rows;
      const offsets = (this.#offsets = new Float64Array(rows.length + 1));
      for (let i = 0; i < rows.length; i++)
        offsets[i + 1] = offsets[i] + (rows[i].height ?? this.#usual[shapeOf(rows[i])]);
    }
    return this.#offsets[index];
  }

  /** The row at a distance from the top, or the nearest one. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = this.#rows.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
