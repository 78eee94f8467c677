import { checkableOf } from '../choice/check-scopes.js';
import { roleOf } from '../list/menu-tree.js';
import type { Row } from './entries.js';

/** Whether an entry is a radio element. One of ours has no role until it has been in the page. */
export function isRadioElement({ kind, entry }: Row): boolean {
  const element = entry as HTMLElement;
  return kind === 'element' && (roleOf(element) === 'menuitemradio' || element.localName.endsWith('-radio'));
}

const wasChecked = new WeakMap<HTMLElement, boolean>();

/**
 * Radios that are out of the page cannot uncheck each other. This leaves one of each set checked: the last of those
 * that have been checked since it was last called.
 */
export function settleRadioElements(rows: Row[]): void {
  const radios = rows.filter(isRadioElement).map(({ entry, radioSet }) => [entry as HTMLElement, radioSet] as const);
  const chosen = new Map<unknown, HTMLElement>();
  for (const [radio, set] of radios) {
    if (checkableOf(radio).checked && !(chosen.has(set) && wasChecked.get(radio))) chosen.set(set, radio);
  }
  for (const [radio, set] of radios) {
    const mark = checkableOf(radio);
    if (mark.checked && radio !== chosen.get(set)) mark.checked = false;
    wasChecked.set(radio, mark.checked);
  }
}
