import type { Fold } from '../core/fold-text.js';
import { isShown, shownText } from '../dom/flat-tree.js';

/** The items that focus moves over, by index. They need not all be in the DOM. */
export interface ItemModel {
  /** How many items there are. */
  readonly count: number;
  /** The text that typing finds an item by, passed through `fold`. A long list should keep the results. */
  searchText(index: number, fold: Fold): string;
  /** Whether focus passes over an item. */
  isSkipped(index: number): boolean;
  /** An item's element, which is put in the DOM if it is not there. */
  reveal(index: number): HTMLElement;
  /** -1 for an element that is none of the items. */
  indexOf(item: HTMLElement): number;
}

/** A model of elements that are all in the DOM. It skips those that cannot take focus. */
export const elementModel = (items: HTMLElement[], textOf: (item: HTMLElement) => string = shownText): ItemModel => ({
  count: items.length,
  searchText: (index, fold) => fold(textOf(items[index])),
  isSkipped: (index) => items[index].matches(':disabled,[inert]') || !isShown(items[index]),
  reveal: (index) => items[index],
  indexOf: (item) => items.indexOf(item),
});

/** One model for several that follow each other. */
export function joinModels(models: ItemModel[]): ItemModel {
  const at = <Result>(index: number, ask: (model: ItemModel, index: number) => Result): Result => {
    let position = 0;
    while (index >= models[position].count) index -= models[position++].count;
    return ask(models[position], index);
  };
  return {
    count: models.reduce((sum, { count }) => sum + count, 0),
    searchText: (index, fold) => at(index, (model, inner) => model.searchText(inner, fold)),
    isSkipped: (index) => at(index, (model, inner) => model.isSkipped(inner)),
    reveal: (index) => at(index, (model, inner) => model.reveal(inner)),
    indexOf(item) {
      let offset = 0;
      for (const model of models) {
        const index = model.indexOf(item);
        if (index >= 0) return offset + index;
        offset += model.count;
      }
      return -1;
    },
  };
}

/** The first item that takes focus and passes a test, from an index on, round the end. -1 if there is none. */
export function findItem(model: ItemModel, from: number, step: number, test?: (index: number) => boolean): number {
  const { count } = model;
  for (let tried = 0; tried < count; tried++) {
    const index = (from + tried * step + 2 * count) % count;
    if ((!test || test(index)) && !model.isSkipped(index)) return index;
  }
  return -1;
}
