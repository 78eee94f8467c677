import { claim, lend } from '../../../dom/claims.js';
import { flipCheck, selectRadio, USER_CHOICE } from '../choice/check-scopes.js';
import { activate } from '../choice/choose.js';
import type { Checkability, List } from '../protocol.js';
import { roleOf } from './menu-tree.js';

const ROLES: Record<Checkability, string> = { '': 'menuitem', one: 'menuitemradio', many: 'menuitemcheckbox' };

/** Gives a plain button or link its role in a menu. */
export function adoptPlainItem(item: HTMLElement, checkable: Checkability = ''): void {
  lend(item, 'role', ROLES[checkable]);
  const isCheckable = roleOf(item) !== ROLES[''];
  if (!isCheckable) claim(item, USER_CHOICE, { 'aria-checked': null });
  // Claiming again would write over a mark that the page has set since.
  if (!isCheckable || !item.hasAttribute('aria-checked')) lend(item, 'aria-checked', isCheckable && 'false');
}

export function activatePlainItem(item: HTMLElement, click: Event, list: List): void {
  const role = roleOf(item);
  activate(item, click, list, () =>
    role === ROLES.one ? selectRadio(item) : role === ROLES.many ? flipCheck(item) : undefined,
  );
}
