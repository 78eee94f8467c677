import { shownText } from './flat-tree.js';
import { focusTargetOf } from './focus.js';

const textOf = (element: Element): string => element.getAttribute('aria-label') ?? shownText(element);

/** The text of the elements with some ids, in another element's root. As in ARIA, they may be hidden. */
export const referencedText = (from: Element, ids: string | null): string =>
  (ids?.match(/\S+/g) ?? [])
    .flatMap((id) => (from.getRootNode() as Document).getElementById?.(id) ?? [])
    .map((element) => textOf(element) || shownText(...element.childNodes))
    .join(' ');

/**
 * The name of a trigger, to name its popup by. Ids do not cross a shadow boundary, and testing tools miss element
 * references, so a popup's name is a copy.
 */
export function nameOf(trigger: Element | null): string {
  const control = trigger && focusTargetOf(trigger);
  if (!control) return '';
  return referencedText(control, control.getAttribute('aria-labelledby')) || textOf(control) || control.title;
}
