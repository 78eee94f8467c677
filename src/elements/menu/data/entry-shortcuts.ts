import { isDisabled } from '../list/menu-tree.js';
import type { Part } from '../protocol.js';
import type { Binding } from '../shortcuts/bindings.js';
import { fieldsOf, type Row } from './entries.js';
import type { Level, Place } from './submenus.js';

/** What the shortcuts of some data have in common. */
export interface ShortcutHolder {
  holder: Part;
  needsOpen(): boolean;
  /** `path` is the places of the submenus that lead to an entry, and then its own. */
  withItem(path: Place[], use: (item: Part) => void): void;
}

const elementOf = ({ kind, entry }: Row): Part | undefined => (kind === 'element' ? (entry as Part) : undefined);

/** An item with a submenu has none, as a shortcut opens nothing. */
export const shortcutOf = (row: Row): string | null | undefined =>
  row.kind === 'submenu' ? undefined : (row.options?.shortcut ?? elementOf(row)?.getAttribute('shortcut'));

function pathTo(place: Place): Place[] {
  const path = [place];
  while (path[0].level.parent) path.unshift(path[0].level.parent);
  return path;
}

/** The shortcuts of the entries in some menus. */
export function entryShortcuts(levels: Level[], { holder, needsOpen, withItem }: ShortcutHolder): Binding[] {
  const bindingOf = (row: Row, place: Place): Binding => ({
    holder,
    needsOpen,
    shortcut: String(shortcutOf(row)),
    label: row.label,
    get isHidden() {
      return !!elementOf(row)?.hidden;
    },
    get isDisabled() {
      const element = elementOf(row);
      return (
        (!!element && isDisabled(element)) ||
        pathTo(place).some(({ level, index }) => fieldsOf(level.rows[index]).disabled)
      );
    },
    withItem: (use) => withItem(pathTo(place), use),
  });
  const bindings: Binding[] = [];
  for (const level of levels) {
    level.rows.forEach((row, index) => shortcutOf(row) && bindings.push(bindingOf(row, { level, index })));
  }
  return bindings;
}
