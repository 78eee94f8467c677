import { css, html, type CSSResultGroup } from 'lit';
import type { TriStateController } from '../../../controllers/tri-state.js';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import { describeValue } from '../../../core/describe-value.js';
import { listen } from '../../../dom/events.js';
import { createBeside } from '../../../dom/registry.js';
import { warn } from '../../../dom/warn.js';
import { baseStyles } from '../../base/theme.js';
import type { ChooseEvent, ChooseEvents } from '../choice/choose-event.js';
import { checkableOf } from '../choice/check-scopes.js';
import type { MenuCheckable } from '../choice/choose.js';
import { talliesAround } from '../choice/tallies.js';
import { holderStyles } from '../items/item.styles.js';
import { MenuPartElement } from '../items/menu-part.js';
import { listAround } from '../list/menu-tree.js';
import { ADOPT, SOURCE, type ItemSource, type List } from '../protocol.js';
import { CheckStore } from './check-store.js';
import { fieldsOf, isCheckable, readEntries, type MenuEntry, type Row } from './entries.js';
import { isRadioElement, settleRadioElements } from './radio-entries.js';
import { RowCheck } from './row-check.js';
import { createRowElement, fillRowElement, type RenderItem, type RowTags } from './row-elements.js';
import { RowView } from './row-view.js';

/** A long list of bad entries would bury the console. */
const MAX_WARNINGS = 10;

/**
 * Items from an array, among any written ones. A long list is windowed, and arrows, typing, filtering and the announced
 * position still cover all of it. It makes its own children, so give it none.
 *
 * @tag menu-data
 * @fires {ChooseEvent} choose - An item was chosen. Its `data` is the entry. Cancel it to keep the menu open.
 * @fires {Event} change - The user has changed a check mark. Bubbles from the item, after `checkedValues` has changed.
 */
export class MenuDataElement extends MenuPartElement<ChooseEvents> {
  static override styles: CSSResultGroup = [
    baseStyles,
    holderStyles,
    css`
      :host {
        display: var(--_flow, block);
        /* The rows in sight are held still by script, the same way in every browser. */
        overflow-anchor: none;
      }
    `,
  ];

  /** The tags that it makes. Change them if you register the items under other names. */
  static tags: RowTags = {
    item: 'menu-item',
    checkbox: 'menu-item-checkbox',
    switch: 'menu-item-switch',
    radio: 'menu-item-radio',
    submenu: 'menu-button',
    group: 'menu-group',
    separator: 'menu-separator',
  };

  #items: readonly MenuEntry[] = [];
  #renderItem: RenderItem | null = null;
  /** The data of a submenu shares the store of the data that it came from. */
  #store = new CheckStore();
  #isSubmenu = false;
  /** Stand-ins for the checkbox entries, while a "select all" item counts them. */
  #members = new Map<Row, MenuCheckable>();
  #tallies: TriStateController<MenuCheckable>[] = [];

  /** Ends what goes on while its menu is open. */
  #endOpening?: Cleanup;

  readonly #view: RowView = new RowView(this, {
    create: (row) => this.#createRow(row),
    createGroup: () => createBeside(this, (this.constructor as typeof MenuDataElement).tags.group),
    fill: (element, row) => this.#fillRow(element, row),
    holdWidth: (width) => this.shadowRoot?.querySelector('div')?.style.setProperty('width', `min(${width}px, 80vw)`),
  }, { rivalsOf: (radio) => this.#rivalsOf(radio) });

  constructor() {
    super();
    this.addEventListener('input', this.#onInput, true);
  }

  /** The entries. Assign a new array to change them. If the array is refused, the old items stay. */
  get items(): readonly MenuEntry[] {
    return this.#items;
  }

  set items(items: readonly MenuEntry[] | null | undefined) {
    let problems = 0;
    let rows: Row[];
    try {
      rows = readEntries((items ??= []), (problem) => ++problems <= MAX_WARNINGS && warn(this, `${problem}.`));
    } catch (error) {
      console.error(`<${this.localName}> ${(error as Error).message}. It keeps the items that it had.`);
      return;
    }
    if (problems > MAX_WARNINGS) warn(this, `${problems - MAX_WARNINGS} more entries have faults.`);
    this.#items = items;
    if (this.#isSubmenu) this.#store.learn(rows);
    else this.#store.restart(rows);
    settleRadioElements(rows);
    this.#view.setRows(rows);
    this.#countIn(this.#wantedTallies);
  }

  /** The values of the checked entries, those of submenus included. Setting it fires no event. */
  get checkedValues(): unknown[] {
    return this.#store.values;
  }

  set checkedValues(values: readonly unknown[] | null | undefined) {
    if (values && !Array.isArray(values)) {
      warn(this, `checkedValues cannot be ${describeValue(values)}. Use an array of the entries' values.`);
      return;
    }
    this.#store.values = values || [];
    this.#showChecks(this.#members.values());
  }

  /** Gives an entry's content: text, a node or a Lit template. Its label is still what typing finds. */
  get renderItem(): RenderItem | null {
    return this.#renderItem;
  }

  set renderItem(renderItem: RenderItem | null | undefined) {
    const isUsable = typeof renderItem === 'function';
    if (renderItem && !isUsable) warn(this, `renderItem cannot be ${describeValue(renderItem)}. Use a function.`);
    this.#renderItem = isUsable ? renderItem : null;
    for (const [row, element] of this.#view.elements) this.#fillRow(element, row);
  }

  /** @internal */
  get [SOURCE](): ItemSource {
    return this.#view.source;
  }

  override connectedCallback(): void {
    // A copy holds the rows that the original had drawn.
    if (!this.hasUpdated && this.firstElementChild) this.#view.release();
    super.connectedCallback();
    this.#countIn(this.#wantedTallies);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move is a removal and an insertion, and keeps the rows.
    queueMicrotask(() => {
      if (this.isLive) return;
      this.#endOpening?.();
      this.#countIn([]);
      this.#view.release();
    });
  }

  /** @internal */
  override [ADOPT](list: List): void {
    super[ADOPT](list);
    if (!this.#endOpening) this.#beginOpening(list);
    this.#view.attach(list);
    // The "select all" item may have come later.
    const tallies = this.#tallies.length ? [] : this.#wantedTallies;
    if (tallies.length) this.#countIn(tallies);
  }

  protected override render(): unknown {
    // The empty box holds the width. As a style of the host's, that would be lost to a morph and kept by a copy.
    return html`<slot></slot><div></div>`;
  }

  /** Counting costs a pass over all entries, so it is done only for a menu with a "select all" item. */
  get #wantedTallies(): TriStateController<MenuCheckable>[] {
    return this.isLive && listAround(this)?.owner.querySelector('[select-all]') ? talliesAround(this) : [];
  }

  #beginOpening(list: List): void {
    const settle = (): void => settleRadioElements(this.#view.model.all);
    this.#endOpening = combine(
      () => (this.#endOpening = undefined),
      listen(list.owner, 'close', () => this.#endOpening!()),
      settle,
    );
    settle();
  }

  /** Among radios that are all data, the store takes the others' marks once the click has been allowed. */
  #rivalsOf(radio: HTMLElement): MenuCheckable[] {
    const own = this.#view.rowOf(radio);
    const isRival = (row: Row): boolean =>
      row.radioSet === own!.radioSet && row !== own && (isRadioElement(row) || (row.kind === 'radio' && own!.kind !== 'radio'));
    return (own?.radioSet ? this.#view.model.all.filter(isRival) : []).map((row) =>
      row.kind === 'radio' ? new RowCheck(row, this.#store, this.#view, []) : checkableOf(row.entry as HTMLElement),
    );
  }

  #createRow(row: Row): HTMLElement {
    const element = createRowElement(this, row, (this.constructor as typeof MenuDataElement).tags);
    if (row.kind === 'submenu') {
      const data = element.appendChild(createBeside(this, this.localName) as MenuDataElement);
      data.#store = this.#store;
      data.#isSubmenu = true;
      element.addEventListener('before-open', () => this.#fillSubmenu(element));
    } else if (row.kind !== 'element') {
      // The row may stand for a newer entry by the time it is chosen.
      element.addEventListener('choose', (event) =>
        fieldsOf(this.#view.rowOf(element) ?? row).onChoose?.(event as ChooseEvent),
      );
    }
    return element;
  }

  #fillRow(element: HTMLElement, row: Row): void {
    fillRowElement(element, row, this.#renderItem);
    if (isCheckable(row)) element.toggleAttribute('checked', this.#store.has(row));
    if (row.kind === 'submenu' && element.hasAttribute('open')) this.#fillSubmenu(element, row);
  }

  #fillSubmenu(button: Element, row = this.#view.rowOf(button)): void {
    const data = button.firstElementChild as MenuDataElement;
    data.#renderItem = this.#renderItem;
    try {
      data.items = row && fieldsOf(row).items;
    } catch (error) {
      console.error(`<${this.localName}> cannot read the items of "${row?.label}": ${String(error)}`);
    }
  }

  #onInput(event: Event): void {
    const row = this.#view.rowOf(event.target);
    if (!row || !isCheckable(row)) return;
    this.#store.set(row, (event.target as Element).hasAttribute('checked'), this.#view.model.all);
    const member = this.#members.get(row);
    this.#showChecks(member ? [member] : []);
  }

  /** Brings the rows in the DOM, those of open submenus and the tallies up to date with the store. */
  #showChecks(members: Iterable<MenuCheckable>): void {
    for (const [row, element] of this.#view.elements) {
      if (isCheckable(row)) element.toggleAttribute('checked', this.#store.has(row));
      if (row.kind === 'submenu') (element.firstElementChild as MenuDataElement).#showChecks([]);
    }
    for (const member of members) for (const tally of this.#tallies) tally.track(member);
  }

  #countIn(tallies: TriStateController<MenuCheckable>[]): void {
    for (const tally of this.#tallies) for (const member of this.#members.values()) tally.untrack(member);
    this.#tallies = tallies;
    const rows = tallies.length ? this.#view.model.all.filter(({ kind }) => kind === 'checkbox') : [];
    this.#members = new Map(rows.map((row) => [row, new RowCheck(row, this.#store, this.#view, tallies)]));
    this.#showChecks(this.#members.values());
  }
}
