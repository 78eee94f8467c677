import type { Fold } from '../core/fold-text.js';
import { findItem, type ItemModel } from './item-model.js';

/** A pause this long starts a new search. */
const PAUSE_MS = 800;

/** Finds an item by its first letters. The same letter again goes on to the next item that starts with it. */
export class Typeahead {
  #typed = '';
  #lastKeyAt = 0;

  /** Whether a key adds to the search. A space does so only in the middle of one. */
  accepts({ key, timeStamp }: KeyboardEvent): boolean {
    if (timeStamp - this.#lastKeyAt > PAUSE_MS) this.reset();
    return [...key].length === 1 && (key !== ' ' || !!this.#typed);
  }

  /** Adds a key, and gives the index of the match, or -1. */
  search({ key, timeStamp }: KeyboardEvent, model: ItemModel, current: number, fold: Fold): number {
    const letter = fold(key);
    // An accent by itself would match every item.
    if (!letter) return -1;
    this.#typed += letter;
    this.#lastKeyAt = timeStamp;
    const isCycling = !this.#typed.replaceAll(letter, '');
    const prefix = isCycling ? letter : this.#typed;
    const from = isCycling ? current + 1 : Math.max(current, 0);
    return findItem(model, from, 1, (index) => model.searchText(index, fold).startsWith(prefix));
  }

  reset(): void {
    this.#typed = '';
  }
}
