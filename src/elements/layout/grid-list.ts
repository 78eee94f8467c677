import { html } from 'lit';
import { HostStyleController } from '../../controllers/host-style.js';
import type { Cleanup } from '../../core/cleanup.js';
import { length } from '../../dom/attributes.js';
import { observeSize } from '../../dom/observe-size.js';
import { RovingElement } from '../base/roving-element.js';
import { gridListStyles } from './layout.styles.js';
import { GridSizeChangeEvent } from './size-events.js';

export interface GridListEvents {
  'size-change': GridSizeChangeEvent;
}

/** Columns are added up to the width of an 8K screen. */
const WIDEST_PX = 7680;

/** `auto-fill` can only keep cells over a size, so a container query adds each column that keeps them under it. */
function columnRules(maxCellSize: number, gap: number): string {
  let rules = `[part='grid'] { --_roving-cells: 1; gap: ${gap}px; }`;
  for (let columns = 1, full = maxCellSize; full < WIDEST_PX; full += maxCellSize + gap) {
    rules += `@container (width > ${full}px) { [part='grid'] { --_roving-cells: ${++columns}; } }`;
  }
  return rules;
}

/**
 * Fills its width with the fewest equal columns that keep its cells at or under a size.
 *
 * @tag grid-list
 * @slot - The cells.
 * @csspart grid - The CSS grid that holds the cells.
 * @fires {GridSizeChangeEvent} size-change - `columns` or `cellWidth` has changed.
 */
export class GridListElement extends RovingElement<GridListEvents> {
  static override styles = gridListStyles;

  /** The greatest width of a cell, in px. */
  @length(150, 1) declare maxCellSize: number;

  /** The space between cells, in px. */
  @length(8, 0) declare cellMargin: number;

  #columns = 0;
  #cellWidth = 0;
  #stopObserving?: Cleanup;

  constructor() {
    super();
    new HostStyleController(this, () => columnRules(this.maxCellSize, this.cellMargin));
  }

  /** The number of columns at the last `size-change`. It is 0 before the first, and while the list is hidden. */
  get columns(): number {
    return this.#columns;
  }

  /** The width of a cell at the last `size-change`, in px. */
  get cellWidth(): number {
    return this.#cellWidth;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observe();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopObserving?.();
  }

  protected override render(): unknown {
    return html`<div part="grid"><slot></slot></div>`;
  }

  /** @internal */
  protected override attributeChanged(): void {
    // The columns may change while the list keeps its size, and a new observation always reports.
    if (this.isLive) this.#observe();
  }

  #observe(): void {
    this.#stopObserving?.();
    this.#stopObserving = observeSize(this, (width) => this.#report(width));
  }

  #report(width: number): void {
    const grid = this.renderRoot.querySelector('[part=grid]')!;
    const tracks = width ? getComputedStyle(grid).gridTemplateColumns.split(' ') : [];
    const cellWidth = parseFloat(tracks[0]) || 0;
    if (tracks.length === this.#columns && cellWidth === this.#cellWidth) return;
    this.#columns = tracks.length;
    this.#cellWidth = cellWidth;
    this.dispatchEvent(new GridSizeChangeEvent(tracks.length, cellWidth));
  }
}
