import { lend } from '../../../dom/lend.js';
import { controlOf, sectionsOf } from '../menu-tree.js';
import type { ItemSource } from '../protocol.js';

/**
 * Tells screen readers each item's place in the whole menu, which browsers cannot count while most rows are not in the
 * DOM. `rendered` gives the source's elements with their places in it. Without `isWindowed`, it takes that back.
 */
export function announcePositions(
  owner: Element,
  source: ItemSource,
  rendered: [HTMLElement, number][],
  isWindowed: boolean,
): void {
  const places: [HTMLElement, number][] = [];
  let count = 0;
  for (const section of sectionsOf(owner)) {
    if (Array.isArray(section)) {
      for (const item of section) if (!item.closest('[hidden]')) places.push([item, count++]);
    } else {
      if (section === source) for (const [item, place] of rendered) places.push([item, count + place]);
      count += section.count;
    }
  }
  for (const [item, place] of places) {
    lend(controlOf(item), 'aria-posinset', isWindowed ? String(place + 1) : null);
    lend(controlOf(item), 'aria-setsize', isWindowed ? String(count) : null);
  }
}
