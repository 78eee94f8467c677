import type { Checkable, CheckChange } from '../../../core/check-state.js';
import { afterDispatch, fireInputAndChange } from '../../../dom/events.js';
import { ChooseEvent } from './choose-event.js';
import { isDisabled, keyOf, levelsOf, roleOf, sourceOf } from '../list/menu-tree.js';
import { DATA, type List, type Part } from '../protocol.js';
import { shortcutUseOf } from '../shortcuts/use.js';

/** A check mark in a menu. One that stands for data has an element only while its row is in the DOM. */
export interface MenuCheckable extends Checkable {
  readonly element?: HTMLElement;
  readonly disabled?: boolean;
}

export function keepsMenuOpen(item: Part, levels: List[]): boolean {
  const asks = (setting: 'keepOpen' | 'closeOnChoose'): boolean =>
    !!item[setting] || levels.some(({ owner }) => owner[setting]);
  if (item.closeOnChoose && !item.keepOpen) return false;
  const role = roleOf(item);
  return (
    asks('keepOpen') ||
    (role === 'menuitemcheckbox' && !asks('closeOnChoose')) ||
    (role === 'menuitemradio' && !!levels[0]?.isSpacePress)
  );
}

/** Fires `choose` and, unless something keeps them open, closes every level. Gives whether it was not cancelled. */
export function choose(item: Part, list: List | undefined, value = keyOf(item), source = sourceOf(list)): boolean {
  const use = shortcutUseOf(item);
  const levels = use?.levels ?? levelsOf(list);
  const event = new ChooseEvent<unknown>({ item, value, source, ...use, ...item[DATA] });
  // A click listener may have removed the item, and its menu still has to hear.
  const isAllowed = (item.isConnected ? item : (list?.owner ?? item)).dispatchEvent(event);
  if (isAllowed && !keepsMenuOpen(item, levels)) levels.at(-1)?.opening?.close('choose');
  return isAllowed;
}

/**
 * Acts on a click that is on its way down to an item. As on a native checkbox, check marks change before the page's
 * listeners run, and go back if one of those cancels the click. Other items are chosen even then, as routers cancel it.
 */
export function activate(
  item: Part,
  click: Event,
  list: List | undefined,
  changeChecks?: () => CheckChange<MenuCheckable> | undefined,
  afterChoice?: () => void,
): void {
  if (isDisabled(item)) {
    click.preventDefault();
    return click.stopImmediatePropagation();
  }
  const change = changeChecks?.();
  // A click listener may close the menu.
  const source = sourceOf(list);
  afterDispatch(click, () => {
    if (change && click.defaultPrevented) return change.undo();
    if (change?.changed.length) {
      // As with native radios, the one that loses its mark fires nothing.
      const others = roleOf(item) === 'menuitemradio' ? [] : change.changed.flatMap(({ element }) => element ?? []);
      new Set([item, ...others]).forEach(fireInputAndChange);
    }
    if (choose(item, list, keyOf(item), source)) afterChoice?.();
  });
}
