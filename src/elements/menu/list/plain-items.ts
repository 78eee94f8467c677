import { lend } from '../../../dom/lend.js';
import { flipCheck, selectRadio } from '../choice/check-scopes.js';
import { activate } from '../choice/choose.js';
import { roleOf } from './menu-tree.js';
import type { Checkability, List } from '../protocol.js';

const ROLES: Record<Checkability, string> = { '': 'menuitem', one: 'menuitemradio', many: 'menuitemcheckbox' };

/** Gives a plain button or link its role in a menu. */
export function adoptPlainItem(item: HTMLElement, checkable: Checkability = ''): void {
  lend(item, 'role', ROLES[checkable]);
  if (!item.hasAttribute('aria-checked') || roleOf(item) === ROLES['']) {
    lend(item, 'aria-checked', roleOf(item) === ROLES[''] ? null : 'false');
  }
}

export function activatePlainItem(item: HTMLElement, click: Event, list: List): void {
  const role = roleOf(item);
  activate(item, click, list, () =>
    role === ROLES.one ? selectRadio(item) : role === ROLES.many ? flipCheck(item) : undefined,
  );
}
