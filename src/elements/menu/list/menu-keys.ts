import { BLOCK_KEYS, inlineKeys } from '../../../controllers/roving-focus.js';
import { isShortcut } from '../../../dom/events.js';
import { levelsOf } from './menu-tree.js';
import type { List } from '../protocol.js';

/** The arrows that leave and enter a submenu: those across the direction in which a list runs. */
export const crossKeys = ({ owner }: List): string[] => (owner.horizontal ? BLOCK_KEYS : inlineKeys(owner));

/** Acts on an arrow across a list that no item has used, and gives whether it is a menu's key at all. */
export function handleCrossKey(list: List, event: KeyboardEvent): boolean {
  const direction = isShortcut(event) ? -1 : crossKeys(list).indexOf(event.key);
  if (direction < 0) return false;
  const { opening, owner, submenu } = list;
  const isBack = direction === 0;
  if (isBack && opening && submenu) {
    submenu.list.opening?.close('escape');
  } else if (isBack && opening?.parent && (owner.horizontal || !opening.parent.owner.horizontal)) {
    opening.close('escape');
  } else if (!owner.horizontal) {
    const parents = levelsOf(list).map((level) => level.opening!.parent);
    parents.find((parent) => parent?.owner.horizontal)?.moveAndExpand(isBack ? -1 : 1);
  }
  return true;
}
