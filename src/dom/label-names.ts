import { idOf, lend } from './claims.js';
import { listen } from './events.js';

const waiting = new Set<Element>();

/**
 * Points a control's `aria-labelledby` at its `<label>`s. Testing tools, and some browsers, take no name from the
 * labels of a custom element.
 */
export function nameByLabels(control: Element): void {
  if (!control.id && !control.closest('label') && !control.hasAttribute('aria-labelledby')) return;
  if (waiting.add(control).size > 1) return;
  // While the page loads, a label that comes after its control is not there yet.
  if (document.readyState === 'loading') listen(document, 'readystatechange', nameWaiting, { once: true });
  else queueMicrotask(nameWaiting);
}

/** Reading `labels` searches the whole root, so all who wait share one search. */
function nameWaiting(): void {
  const labelIds = new Map<Element | null, string[]>();
  const roots = new Set<ParentNode>();
  for (const control of waiting) {
    if (!control.hasAttribute('aria-label')) labelIds.set(control, []);
    roots.add(control.getRootNode() as ParentNode);
  }
  for (const root of roots) {
    for (const label of root.querySelectorAll('label')) labelIds.get(label.control)?.push(idOf(label));
  }
  for (const control of waiting) {
    lend(control, 'aria-labelledby', labelIds.get(control)?.join(' ') || null);
  }
  waiting.clear();
}
