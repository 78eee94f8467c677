import type { TriStateController } from '../../../controllers/tri-state.js';
import type { MenuCheckable } from '../choice/choose.js';
import type { CheckStore } from './check-store.js';
import { fieldsOf, type Row } from './entries.js';
import type { RowView } from './row-view.js';

/** The page's own options are never mutated. */
export function setMixed(row: Row, indeterminate: boolean): void {
  row.options &&= { ...row.options, indeterminate };
}

/**
 * The check mark of a checkbox entry, for a "select all" item to count and set whether or not its row is in the DOM.
 */
export class RowCheck implements MenuCheckable {
  readonly #row: Row;
  readonly #store: CheckStore;
  readonly #view: RowView;
  readonly #tallies: TriStateController<MenuCheckable>[];

  constructor(row: Row, store: CheckStore, view: RowView, tallies: TriStateController<MenuCheckable>[]) {
    this.#row = row;
    this.#store = store;
    this.#view = view;
    this.#tallies = tallies;
  }

  get element(): HTMLElement | undefined {
    return this.#view.elements.get(this.#row);
  }

  get disabled(): boolean {
    return !!fieldsOf(this.#row).disabled;
  }

  get indeterminate(): boolean {
    return !!this.#row.options?.indeterminate;
  }

  set indeterminate(indeterminate: boolean) {
    setMixed(this.#row, indeterminate);
    this.element?.toggleAttribute('indeterminate', indeterminate);
    for (const tally of this.#tallies) tally.track(this);
  }

  get checked(): boolean {
    return this.#store.has(this.#row);
  }

  set checked(checked: boolean) {
    this.#store.set(this.#row, checked, []);
    this.element?.toggleAttribute('checked', checked);
    for (const tally of this.#tallies) tally.track(this);
  }
}
