import type { List } from '../protocol.js';

/** On an item while a shortcut clicks it. */
export const SHORTCUT_USE = Symbol.for('roving.shortcutUse');

/** What stands in for the opening of an item's menu, which may be closed. */
export interface ShortcutUse {
  source: Element | null;
  /** The menus around the item, innermost first. The last is the one to close, if any is open. */
  levels: List[];
}

export interface Usable extends EventTarget {
  [SHORTCUT_USE]?: ShortcutUse;
}

export const shortcutUseOf = (item: Usable): ShortcutUse | undefined => item[SHORTCUT_USE];
