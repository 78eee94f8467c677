import type { TriStateController } from '../../../controllers/tri-state.js';
import type { RovingElement } from '../../base/roving-element.js';
import { checkableOf } from '../choice/check-scopes.js';
import type { MenuCheckable } from '../choice/choose.js';
import { talliesAround } from '../choice/tallies.js';
import { listAround } from '../list/menu-tree.js';
import { CheckStore } from './check-store.js';
import { isCheckable, type Row } from './entries.js';
import { isRadioElement } from './radio-entries.js';
import { RowCheck, setMixed } from './row-check.js';
import type { RowView } from './row-view.js';

const marksByData = new WeakMap<Element, CheckMarks>();

/** Keeps the marks of some data the same in its store, on its rows and in the tallies of "select all" items. */
export class CheckMarks {
  /** The data of a submenu shares the store of the data that it came from. */
  store = new CheckStore();

  readonly #host: RovingElement;
  readonly #view: RowView;
  readonly #rows: () => Row[];
  /** Stand-ins for the checkbox entries, while a "select all" item counts them. */
  #members = new Map<Row, MenuCheckable>();
  #tallies: TriStateController<MenuCheckable>[] = [];

  constructor(host: RovingElement, view: RowView, rows: () => Row[]) {
    this.#host = host;
    this.#view = view;
    this.#rows = rows;
    marksByData.set(host, this);
    host.addEventListener('input', (event) => this.#onInput(event), true);
  }

  /** Brings the rows in the DOM, those of open submenus and the tallies up to date with the store. */
  show(members: Iterable<MenuCheckable> = this.#members.values()): void {
    for (const [row, element] of this.#view.elements) {
      if (isCheckable(row)) element.toggleAttribute('checked', this.store.has(row));
      if (row.kind === 'submenu') marksByData.get(element.firstElementChild!)!.show([]);
    }
    for (const member of members) for (const tally of this.#tallies) tally.track(member);
  }

  /** Call this when the rows, or the data's place in the page, have changed. */
  recount(tallies = this.#wantedTallies): void {
    for (const tally of this.#tallies) for (const member of this.#members.values()) tally.untrack(member);
    this.#tallies = tallies;
    const rows = tallies.length ? this.#rows().filter(({ kind }) => kind === 'checkbox') : [];
    this.#members = new Map(rows.map((row) => [row, new RowCheck(row, this.store, this.#view, tallies)]));
    this.show();
  }

  /** Call this when the menu has changed, as its "select all" item may have come later. */
  countIfWanted(): void {
    const tallies = this.#tallies.length ? [] : this.#wantedTallies;
    if (tallies.length) this.recount(tallies);
  }

  /** Among radios that are all data, the store takes the others' marks once the click has been allowed. */
  rivalsOf(radio: HTMLElement): MenuCheckable[] {
    const own = this.#view.rowOf(radio);
    if (!own?.radioSet) return [];
    const isRival = (row: Row): boolean =>
      row.radioSet === own.radioSet &&
      row !== own &&
      (row.kind === 'radio' ? own.kind !== 'radio' : isRadioElement(row));
    return this.#rows()
      .filter(isRival)
      .map((row) =>
        row.kind === 'radio' ? new RowCheck(row, this.store, this.#view, []) : checkableOf(row.entry as HTMLElement),
      );
  }

  /** Counting costs a pass over all entries, so it is done only for a menu with a "select all" item. */
  get #wantedTallies(): TriStateController<MenuCheckable>[] {
    const host = this.#host;
    return host.isLive && listAround(host)?.owner.querySelector('[select-all]') ? talliesAround(host) : [];
  }

  #onInput(event: Event): void {
    const row = this.#view.rowOf(event.target);
    if (!row || !isCheckable(row)) return;
    this.store.set(row, (event.target as Element).hasAttribute('checked'), this.#rows());
    setMixed(row, false);
    const member = this.#members.get(row);
    this.show(member ? [member] : []);
  }
}
