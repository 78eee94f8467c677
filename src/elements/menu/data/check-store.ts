import { fieldsOf, isCheckable, type Row } from './entries.js';
import type { Levels } from './submenus.js';

/** What is checked in some data and in its submenus, by key. It outlives the rows' elements. */
export class CheckStore {
  #checked = new Set<unknown>();
  /** The keys of the checkable entries that have been read, each with its place among them. */
  #known = new Map<unknown, number>();
  /** For the rows of a server's answer: the checked radios of earlier answers that it leaves out. */
  readonly #leftOut = new WeakMap<Row[], Row[]>();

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
      this.#uncheckLeftOut(row, rows);
    }
    if (checked) this.#checked.add(row.key);
    else this.#checked.delete(row.key);
  }

  /** Takes the stated state of entries that it has not met yet, or of all that are fresh from a server. */
  learn(rows: Row[], isFresh = false): void {
    const radios = new Map<object, Row>();
    for (const row of rows) {
      if (!isCheckable(row)) continue;
      if (!this.#known.has(row.key)) this.#known.set(row.key, this.#known.size);
      else if (!isFresh) continue;
      const { checked } = fieldsOf(row);
      if (checked && row.radioSet) radios.set(row.radioSet, row);
      else if (checked !== undefined && checked !== null) this.set(row, checked, rows);
    }
    for (const radio of radios.values()) this.#uncheckLeftOut(radio, rows);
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
  restart({ levels, isComplete }: Levels): void {
    const before = this.#known;
    this.#known = new Map();
    for (const { rows } of levels) this.learn(rows);
    // What seems gone may be in a submenu that was not read.
    if (!isComplete) return;
    for (const key of this.#checked) if (before.has(key) && !this.#known.has(key)) this.#checked.delete(key);
  }

  /** Takes a server's answer, which follows `before`. It may be only a part of what there is, so nothing is gone. */
  merge({ levels }: Levels, before: Row[]): void {
    const [{ rows }] = levels;
    const isLeftOut = (row: Row): boolean =>
      row.kind === 'radio' && this.has(row) && !rows.some(({ key }) => key === row.key);
    this.#leftOut.set(rows, [...(this.#leftOut.get(before) ?? []), ...before].filter(isLeftOut));
    for (const level of levels) this.learn(level.rows, true);
  }

  /** The same entries have been read again. */
  carryOver(before: Row[], rows: Row[]): void {
    this.#leftOut.set(rows, this.#leftOut.get(before) ?? []);
  }

  #uncheckLeftOut({ group }: Row, rows: Row[]): void {
    for (const other of this.#leftOut.get(rows) ?? [])
      if (other.group?.key === group?.key) this.#checked.delete(other.key);
  }
}
