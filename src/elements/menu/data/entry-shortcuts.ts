import { isDisabled } from '../list/menu-tree.js';
import type { Part } from '../protocol.js';
import type { Binding } from '../shortcuts/bindings.js';
import { fieldsOf, type Row } from './entries.js';
import type { Level } from './submenus.js';

/** What the shortcuts of some data have in common. */
export interface ShortcutHolder {
  holder: Part;
  needsOpen(): boolean;
  /** `path` is the rows of the submenus that lead to an entry, and then its own. */
  withItem(path: Row[], use: (item: Part) => void): void;
}

const elementOf = ({ kind, entry }: Row): Part | undefined => (kind === 'element' ? (entry as Part) : undefined);

/** An item with a submenu has none, as a shortcut opens nothing. */
export const shortcutOf = (row: Row): string | null | undefined =>
  row.kind === 'submenu' ? undefined : (row.options?.shortcut ?? elementOf(row)?.getAttribute('shortcut'));

function pathTo(row: Row, { parent }: Level): Row[] {
  const path = [row];
  for (; parent; parent = parent.level.parent) path.unshift(parent.row);
  return path;
}

/** The shortcuts of the entries in some menus. */
export function entryShortcuts(levels: Level[], { holder, needsOpen, withItem }: ShortcutHolder): Binding[] {
  const bindingOf = (row: Row, level: Level): Binding => ({
    holder,
    needsOpen,
    shortcut: String(shortcutOf(row)),
    label: row.label,
    get isHidden() {
      return !!elementOf(row)?.hidden;
    },
    get isDisabled() {
      const element = elementOf(row);
      return (!!element && isDisabled(element)) || pathTo(row, level).some((step) => fieldsOf(step).disabled);
    },
    withItem: (use) => withItem(pathTo(row, level), use),
  });
  return levels.flatMap((level) => level.rows.filter(shortcutOf).map((row) => bindingOf(row, level)));
}
