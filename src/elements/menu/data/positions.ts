import { lend } from '../../../dom/claims.js';
import { controlOf, roleOf, sectionsOf } from '../list/menu-tree.js';
import type { ItemSource } from '../protocol.js';
import type { DataSource } from './data-source.js';

/**
 * Tells screen readers each item's place in the whole menu, which browsers cannot count while most rows are not in the
 * DOM. `rendered` gives the source's elements with their places in it. With no source windowed, it takes that back.
 */
export function announcePositions(owner: Element, source: ItemSource, rendered: [HTMLElement, number][]): void {
  const places: [HTMLElement, number][] = [];
  let count = 0;
  let isWindowed = false;
  for (const section of sectionsOf(owner)) {
    if (Array.isArray(section)) {
      for (const item of section) if (!item.closest('[hidden]')) places.push([item, count++]);
    } else {
      if (section === source) for (const [item, place] of rendered) places.push([item, count + place]);
      count += section.count;
      isWindowed ||= (section as DataSource).isWindowed;
    }
  }
  for (const [item, place] of places) {
    // A text item has the role, and its field takes focus.
    const holder = roleOf(item).startsWith('menuitem') ? item : controlOf(item);
    lend(holder, 'aria-posinset', isWindowed ? String(place + 1) : null);
    lend(holder, 'aria-setsize', isWindowed ? String(count) : null);
  }
}
