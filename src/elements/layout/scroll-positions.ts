import { walk } from '../../dom/flat-tree.js';

/** Notes how far some elements, and all in them, are scrolled. Gives a function that scrolls them there again. */
export function saveScrollPositions(tops: Element[]): () => void {
  const positions = new Map<Element, ScrollToOptions>();
  const note = (element: Element): void => {
    const { scrollLeft: left, scrollTop: top } = element;
    if (left || top) positions.set(element, { left, top, behavior: 'instant' });
  };
  for (const element of tops) {
    note(element);
    walk(element, note, true);
  }
  return () => positions.forEach((position, element) => element.scrollTo(position));
}
