import { lend } from './claims.js';
import { listen } from './events.js';
import { unkeyedIdOf } from './unkeyed-id.js';

const waiting = new WeakMap<Document, Set<Element>>();

/** What a label is for. The native control in a `fallback` slot hands its labels to the element around it. */
export const controlOf = ({ control }: HTMLLabelElement): HTMLElement | null =>
  control?.slot === 'fallback' ? control.parentElement : control;

/**
 * Points a control's `aria-labelledby` at its `<label>`s. Testing tools, and some browsers, take no name from the
 * labels of a custom element.
 */
export function nameByLabels(control: Element): void {
  const mayHaveLabel = control.id || control.firstElementChild || control.closest('label');
  if (!mayHaveLabel && !control.hasAttribute('aria-labelledby')) return;
  const page = control.ownerDocument;
  if (waiting.get(page)?.add(control)) return;
  const controls = new Set([control]);
  waiting.set(page, controls);
  const name = (): void => {
    waiting.delete(page);
    nameAll(controls);
  };
  // While the page loads, a label that comes after its control is not there yet.
  if (page.readyState === 'loading') listen(page, 'readystatechange', name, { once: true });
  else queueMicrotask(name);
}

/** Reading `labels` searches the whole root, so all who wait share one search. */
function nameAll(controls: Set<Element>): void {
  const labelIds = new Map<Element | null, string[]>();
  const roots = new Set<ParentNode>();
  for (const control of controls) {
    if (!control.hasAttribute('aria-label')) labelIds.set(control, []);
    roots.add(control.getRootNode() as ParentNode);
  }
  for (const root of roots) {
    for (const label of root.querySelectorAll('label')) labelIds.get(controlOf(label))?.push(unkeyedIdOf(label));
  }
  for (const control of controls) lend(control, 'aria-labelledby', labelIds.get(control)?.join(' ') || null);
}
