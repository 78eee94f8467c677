import { fieldsOf, isCheckable, MAX_ENTRIES, readEntries, type Row } from './entries.js';

/** What is checked in some data and in its submenus, by key. It outlives the rows' elements. */
export class CheckStore {
  #checked = new Set<unknown>();
  /** The keys of the checkable entries that have been read, each with its place among them. */
  #known = new Map<unknown, number>();

  /** The checked keys, in the order of their entries. */
  get values(): unknown[] {
    const place = (key: unknown): number => this.#known.get(key) ?? this.#known.size;
    return [...this.#checked].sort((first, second) => place(first) - place(second));
  }

  set values(values: readonly unknown[]) {
    this.#checked = new Set(values);
  }

  has(row: Row): boolean {
    return this.#checked.has(row.key);
  }

  /** `rows` are those of the same menu, among which a radio has its set. */
  set(row: Row, checked: boolean, rows: Row[]): void {
    if (checked && row.radioSet) {
      for (const other of rows) if (other.radioSet === row.radioSet) this.#checked.delete(other.key);
    }
    if (checked) this.#checked.add(row.key);
    else this.#checked.delete(row.key);
  }

  /** Takes the stated state of entries that it has not met yet. */
  learn(rows: Row[]): void {
    const radios = new Map<object, Row>();
    for (const row of rows) {
      if (!isCheckable(row) || this.#known.has(row.key)) continue;
      this.#known.set(row.key, this.#known.size);
      const { checked } = fieldsOf(row);
      if (checked && row.radioSet) radios.set(row.radioSet, row);
      else if (checked !== undefined && checked !== null) this.set(row, checked, rows);
    }
    for (const { key, radioSet } of radios.size ? rows : []) {
      const chosen = radioSet && radios.get(radioSet);
      if (chosen && chosen.key === key) this.#checked.add(key);
      else if (chosen) this.#checked.delete(key);
    }
  }

  /**
   * Starts over from new entries and their submenus. Entries that state nothing keep their state, unless they are
   * gone.
   */
  restart(rows: Row[]): void {
    const before = this.#known;
    this.#known = new Map();
    const menus = [rows];
    const visited = new Set<unknown>();
    let budget = MAX_ENTRIES;
    let hasReadAll = true;
    for (const menu of menus) {
      this.learn(menu);
      for (const { kind, entry } of menu) {
        if (kind !== 'submenu') continue;
        // A submenu behind a getter is learnt when it opens.
        const items: unknown = Object.getOwnPropertyDescriptor(entry, 'items')?.value;
        if (visited.has(items)) continue;
        if (Array.isArray(items) && (budget -= items.length + 1) >= 0) {
          visited.add(items);
          menus.push(readQuietly(items));
        } else hasReadAll = false;
      }
    }
    // What seems gone may be in a submenu that was not read.
    if (!hasReadAll) return;
    for (const key of this.#checked) if (before.has(key) && !this.#known.has(key)) this.#checked.delete(key);
  }
}

/** A submenu's faults are reported when it opens. */
function readQuietly(entries: unknown[]): Row[] {
  try {
    return readEntries(entries, () => undefined);
  } catch {
    return [];
  }
}
