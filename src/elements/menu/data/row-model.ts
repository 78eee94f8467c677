import type { Fold } from '../../../core/fold-text.js';
import { isFocusable, isNotice, searchLabelOf, type Row } from './entries.js';

/** The rows of some data, and which of them show under a filter. */
export class RowModel {
  all: Row[] = [];
  shown: Row[] = [];
  /** The shown rows that take focus. */
  items: Row[] = [];

  #query = '';
  #fold?: Fold;

  /** Folds the labels now, since for a long list that would make the first key of a search late. */
  setRows(rows: Row[], fold: Fold): void {
    this.all = rows;
    if (!this.#query) this.#fold = fold;
    for (const row of rows) this.searchText(row, this.#fold!);
    this.#select(rows);
  }

  /** Gives whether other rows may show now. */
  setFilter(query: string, fold: Fold): boolean {
    if (query === this.#query && (!query || fold === this.#fold)) return false;
    // A longer query can only drop matches, and in a long list it often drops none.
    const narrows = !!this.#query && fold === this.#fold && query.includes(this.#query);
    this.#useFold(fold);
    this.#query = query;
    if (narrows && this.items.every((row) => this.#matches(row))) return false;
    this.#select(narrows ? this.items : this.all);
    return true;
  }

  searchText(row: Row, fold: Fold): string {
    if (fold !== this.#fold) this.#useFold(fold);
    return (row.folded ??= fold(searchLabelOf(row).trimStart()));
  }

  isShown(row: Row): boolean {
    return this.shown[row.index] === row;
  }

  #useFold(fold: Fold): void {
    if (this.#fold && fold !== this.#fold) for (const row of this.all) row.folded = undefined;
    this.#fold = fold;
  }

  #matches(row: Row): boolean {
    return (
      !this.#query || (isFocusable(row) && this.searchText(row, this.#fold!).includes(this.#query)) || isNotice(row)
    );
  }

  #select(candidates: Row[]): void {
    const shown: Row[] = (this.shown = []);
    const items: Row[] = (this.items = []);
    const show = (row: Row): void => {
      // Under a filter, a heading shows once one of its items does.
      if (row.group && !this.isShown(row.group)) show(row.group);
      row.index = shown.push(row) - 1;
      if (isFocusable(row)) row.position = items.push(row) - 1;
    };
    for (const row of candidates) if (this.#matches(row)) show(row);
  }
}
