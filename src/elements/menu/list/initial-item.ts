import { isShown } from '../../../dom/flat-tree.js';
import type { DataSource } from '../data/data-source.js';
import type { List } from '../protocol.js';
import { keyOf, sectionsOf } from './menu-tree.js';

/** The item with a value, or with none the first that is checked. An entry's row is put in the DOM. */
export function findInitialItem({ owner }: List, value?: unknown): HTMLElement | undefined {
  const matches = (item: HTMLElement): boolean =>
    (value === undefined ? item.getAttribute('aria-checked') === 'true' : keyOf(item) === String(value)) &&
    isShown(item) &&
    !item.matches(':disabled');
  for (const section of sectionsOf(owner)) {
    const item = Array.isArray(section) ? section.find(matches) : (section as DataSource).findItem(value);
    if (item) return item;
  }
  return undefined;
}

/** Brings an item into view. If the list has to scroll on for that, the items after it show too. */
export function scrollToItem({ opening }: List, item: HTMLElement): void {
  const { scroller } = opening!;
  const before = scroller.scrollTop;
  item.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  if (scroller.scrollTop > before) scroller.scrollTop += (scroller.clientHeight - item.offsetHeight) / 2;
}
