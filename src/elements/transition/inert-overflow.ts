import { combine, type Cleanup } from '../../core/cleanup.js';
import { lend } from '../../dom/claims.js';
import { listen } from '../../dom/events.js';
import { walk } from '../../dom/flat-tree.js';
import { observeMutations } from '../../dom/mutations.js';
import { observeSize } from '../../dom/observe-size.js';

const REFLOWING_CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['class', 'style', 'hidden', 'open'],
};

/** The outermost elements that lie wholly below a box. */
function elementsBelow(box: Element): Set<Element> {
  const edge = box.getBoundingClientRect().bottom - parseFloat(getComputedStyle(box).borderBottomWidth);
  const below = new Set<Element>();
  walk(box, (element) => element.getClientRects()[0]?.top >= edge && below.add(element));
  return below;
}

/** Keeps what a box cuts off at its bottom out of reach, while what it shows stays usable. */
export function keepOverflowInert(box: Element): Cleanup {
  let inert = new Set<Element>();
  const apply = (next: Set<Element>): void => {
    for (const element of inert) if (!next.has(element)) lend(element, 'inert', null);
    for (const element of (inert = next)) lend(element, 'inert', '');
  };
  const update = (): void => apply(elementsBelow(box));
  return combine(
    observeSize(box, update),
    observeMutations(box, REFLOWING_CHANGES, update),
    // An image that loads pushes down what follows it.
    listen(box, 'load', update, true),
    () => apply(new Set()),
  );
}
