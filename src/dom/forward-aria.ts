import type { AttributeFormats } from './attributes.js';
import { claim } from './claims.js';
import { referencedText } from './names.js';

/** The attributes to observe on a host whose control is in its shadow root. */
export const FORWARDED_ARIA: AttributeFormats = {
  'aria-label': null,
  'aria-labelledby': null,
  'aria-description': null,
  'aria-describedby': null,
  'aria-current': null,
  'aria-keyshortcuts': null,
};

/** Copies what an author says about a host to the control that takes focus for it. */
export function forwardAria(host: Element, control: Element, isInMenu: boolean): void {
  const own = (name: string): string | null => host.getAttribute(`aria-${name}`);
  const name = referencedText(host, own('labelledby')) || own('label');
  claim(control, FORWARDED_ARIA, {
    'aria-label': name,
    'aria-description': referencedText(host, own('describedby')) || own('description'),
    'aria-current': own('current'),
    'aria-keyshortcuts': own('keyshortcuts'),
  });
  // ARIA allows no name on an element with no role, and no such element among a menu's items.
  const hasAria = Object.keys(FORWARDED_ARIA).some((attribute) => host.hasAttribute(attribute));
  claim(host, FORWARDED_ARIA, { role: (isInMenu ? hasAria : name) ? 'group' : null });
}
