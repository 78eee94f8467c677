/** An element has its first size, or a new one. It does not bubble. */
export class SizeChangeEvent extends Event {
  /** The width of the content box, in px. */
  readonly width: number;
  /** The height of the content box, in px. */
  readonly height: number;

  constructor(width: number, height: number) {
    super('size-change');
    this.width = width;
    this.height = height;
  }
}

/** A grid list has laid out its first columns, or new ones. It does not bubble. */
export class GridSizeChangeEvent extends Event {
  /** The number of columns. */
  readonly columns: number;
  /** The width of a cell, in px. */
  readonly cellWidth: number;

  constructor(columns: number, cellWidth: number) {
    super('size-change');
    this.columns = columns;
    this.cellWidth = cellWidth;
  }
}
