import { isNotice } from './entries.js';
import type { RowModel } from './row-model.js';

/**
 * The members of a data source that change by themselves. They are a class, because V8 keeps the getters of an object
 * literal in its hidden class, and with them a whole menu that has been removed.
 */
export class RowCounts {
  readonly #model: RowModel;
  readonly #isWindowed: () => boolean;

  constructor(model: RowModel, isWindowed: () => boolean) {
    this.#model = model;
    this.#isWindowed = isWindowed;
  }

  get count(): number {
    return this.#model.items.length;
  }

  get isWindowed(): boolean {
    return this.#isWindowed();
  }

  get hasNotice(): boolean {
    return isNotice(this.#model.all[0]);
  }
}
