import { combine, type Cleanup } from '../../core/cleanup.js';
import { claim } from '../../dom/claims.js';
import { listen } from '../../dom/events.js';
import { walk } from '../../dom/flat-tree.js';
import { FOCUSABLE } from '../../dom/focus.js';
import { observeMutations } from '../../dom/mutations.js';
import { observeSize } from '../../dom/observe-size.js';

/** The outermost elements that lie wholly below a box. */
function elementsBelow(box: Element): Set<Element> {
  const edge = box.getBoundingClientRect().bottom - parseFloat(getComputedStyle(box).borderBottomWidth);
  const below = new Set<Element>();
  walk(box, (element) => element.getClientRects()[0]?.top >= edge && below.add(element));
  return below;
}

/** `hidden="until-found"` hides only what is inside an element, and only if that is a box of its own. */
const canHideUntilFound = (element: Element): boolean =>
  !element.matches(FOCUSABLE) && /^(block|flow-root|flex|grid|list-item)$/.test(getComputedStyle(element).display);

/**
 * Keeps what a box cuts off at its bottom out of reach, while what it shows stays usable. Nothing that is inert can be
 * found, so a findable box hides what it can until that is found instead.
 */
export function keepOverflowInert(box: Element, isFindable: boolean): Cleanup {
  let cutOff = new Set<Element>();
  const apply = (next: Set<Element>): void => {
    const hidden = new Set(isFindable ? [...next].filter(canHideUntilFound) : []);
    for (const element of cutOff) if (!next.has(element)) claim(element, box, { inert: null, hidden: null });
    for (const element of (cutOff = next)) {
      claim(element, box, { inert: !hidden.has(element) && '', hidden: hidden.has(element) && 'until-found' });
    }
  };
  const update = (): void => {
    // Hidden elements have other sizes and places than those that decide.
    if (isFindable) apply(new Set());
    apply(elementsBelow(box));
  };
  // It must not hear its own `hidden`.
  const attributeFilter = ['class', 'style', 'open', ...(isFindable ? [] : ['hidden'])];
  return combine(
    observeSize(box, update),
    observeMutations(box, { subtree: true, childList: true, characterData: true, attributeFilter }, update),
    // An image that loads pushes down what follows it.
    listen(box, 'load', update, true),
    () => apply(new Set()),
  );
}
