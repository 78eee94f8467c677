import { closest, isWithin, lineage, parentOf } from './flat-tree.js';
import { rectOf } from './spaces.js';

/**
 * Scrolls an element into view by the shortest way. Browsers try in vain to scroll a sticky box clear of the page's
 * `scroll-padding`, so what is around one scrolls only if the element cannot be seen otherwise.
 */
export function scrollIntoSight(element: Element): void {
  const scroll = (): void => element.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  let position = '';
  const box = closest(element, (ancestor) => /sticky|fixed/.test((position = getComputedStyle(ancestor).position)));
  if (!box || position === 'fixed') return scroll();

  const isSeen = (): boolean => {
    const { left: x, top: y, width, height } = rectOf(element);
    const root = element.getRootNode() as Document;
    const hits = [
      root.elementFromPoint?.(x + width / 2, y + 1),
      root.elementFromPoint?.(x + width / 2, y + height - 1),
    ];
    return hits.every((hit) => isWithin(hit, element));
  };
  // Scrolling there and back would still fire `scroll`, which closes some popups.
  if (isSeen()) return;
  const offsets = [...lineage(parentOf(box))].map((outer) => [outer, outer.scrollLeft, outer.scrollTop] as const);
  scroll();
  for (const [outer, left, top] of offsets) outer.scrollTo?.({ left, top, behavior: 'instant' });
  if (!isSeen()) scroll();
}
