import { checkableOf } from '../choice/check-scopes.js';
import { keyOf } from '../list/menu-tree.js';
import type { CheckStore } from './check-store.js';
import { isCheckable, type Row } from './entries.js';
import type { RowView } from './row-view.js';

const textKeyOf = ({ kind, entry, key }: Row): string | undefined =>
  kind === 'element' ? keyOf(entry as HTMLElement) : typeof key === 'object' ? undefined : String(key);

/** The item of the entry with a value, or with none of the first that is checked. Its row is put in the DOM. */
export function findRowItem({ model, source }: RowView, store: CheckStore, value?: unknown): HTMLElement | undefined {
  const find = (test: (row: Row) => boolean): Row | undefined =>
    model.items.find((row) => test(row) && !source.isSkipped(row.position));
  const isChecked = (row: Row): boolean =>
    row.kind === 'element' ? checkableOf(row.entry as HTMLElement).checked : isCheckable(row) && store.has(row);
  // A value that has come from an attribute is text.
  const row =
    value === undefined
      ? find(isChecked)
      : (find(({ key }) => key === value) ?? find((each) => textKeyOf(each) === String(value)));
  return row && source.reveal(row.position);
}
