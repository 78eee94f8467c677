import { writeAttribute } from './attributes.js';
import { shownText } from './flat-tree.js';
import { focusTargetOf } from './focus.js';

const textOf = (element: Element): string => element.getAttribute('aria-label') ?? shownText(element);

/** The text of the elements with some ids, in another element's root. */
export const referencedText = (from: Element, ids: string | null): string =>
  (ids?.match(/\S+/g) ?? [])
    .flatMap((id) => (from.getRootNode() as Document).getElementById?.(id) ?? [])
    .map(textOf)
    .join(' ');

/**
 * Names a box in a shadow root by a text, else after its trigger. Ids do not cross a shadow boundary, and testing
 * tools miss element references, so the name is a copy.
 */
export function nameSurface(box: Element, label: string | null, trigger?: Element | null): void {
  const control = trigger && focusTargetOf(trigger);
  const name =
    label ||
    (control && (referencedText(control, control.getAttribute('aria-labelledby')) || textOf(control) || control.title));
  writeAttribute(box, 'aria-label', name || null);
}
