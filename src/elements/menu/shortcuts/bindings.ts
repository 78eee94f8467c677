import { closest } from '../../../dom/flat-tree.js';
import type { DataSource } from '../data/data-source.js';
import { isDisabled, textOf } from '../list/menu-tree.js';
import { LIST, SOURCE, type Part } from '../protocol.js';

/** One shortcut, of a written item or of an entry. */
export interface Binding {
  /** The item, or the data that the entry is of. */
  holder: Part;
  /** As its author wrote it. */
  shortcut: string;
  readonly label: string;
  /** Whether an entry is hidden. What is in the page shows that by itself. */
  readonly isHidden?: boolean;
  readonly isDisabled: boolean;
  /** Whether it is known only for as long as its holder's menu is open. */
  needsOpen?(): boolean;
  /** Calls back with its item, which is in the page for that long. */
  withItem(use: (item: Part) => void): void;
}

export function bindingsOf(holder: Part): Binding[] {
  const source = holder[SOURCE] as DataSource | undefined;
  if (source) return source.shortcuts();
  const shortcut = holder.getAttribute('shortcut');
  // Data answers for its rows, which come and go.
  const around = closest(holder, (ancestor) => SOURCE in ancestor || LIST in ancestor);
  if (!shortcut || (around && SOURCE in around)) return [];
  return [
    {
      holder,
      shortcut,
      get label() {
        return textOf(holder);
      },
      get isDisabled() {
        return isDisabled(holder);
      },
      withItem: (use) => use(holder),
    },
  ];
}
