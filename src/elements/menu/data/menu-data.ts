import { css, html, type CSSResultGroup } from 'lit';
import type { TriStateController } from '../../../controllers/tri-state.js';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import { describeValue } from '../../../core/describe-value.js';
import { consume, listen } from '../../../dom/events.js';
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
import {
  fieldsOf,
  isCheckable,
  isNotice,
  readEntries,
  type ItemOptionsOf,
  type LoadEntries,
  type MenuEntry,
  type Row,
} from './entries.js';
import { LoadController } from './load-controller.js';
import type { LoadErrorEvent } from './load-error-event.js';
import { isRadioElement, settleRadioElements } from './radio-entries.js';
import { RowCheck, setMixed } from './row-check.js';
import { createRowElement, fillRowElement, type RenderItem, type RowTags } from './row-elements.js';
import { RowView } from './row-view.js';
import { readLevels } from './submenus.js';

/** A long list of bad entries would bury the console. */
const MAX_WARNINGS = 10;

function checkFunction<Value>(data: Element, name: string, value: Value | null | undefined): Value | null {
  if (typeof value === 'function') return value;
  if (value) warn(data, `${name} cannot be ${describeValue(value)}. Use a function.`);
  return null;
}

/**
 * Items from an array, among any written ones. A long list is windowed, and arrows, typing, filtering and the announced
 * position still cover all of it. It makes its own children, so give it none.
 *
 * @tag menu-data
 * @cssstate loading - It is waiting for `load`.
 * @fires {ChooseEvent} choose - An item was chosen. Its `data` is the entry. Cancel it to keep the menu open.
 * @fires {Event} change - The user has changed a check mark. Bubbles from the item, after `checkedValues` has changed.
 * @fires {LoadErrorEvent} load-error - `load` has thrown, rejected or given no array. Bubbles.
 */
export class MenuDataElement extends MenuPartElement<ChooseEvents & { 'load-error': LoadErrorEvent }> {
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
  #rows: Row[] = [];
  #renderItem: RenderItem | null = null;
  #itemOptions: ItemOptionsOf | null = null;
  /** The data of a submenu shares the store of the data that it came from. */
  #store = new CheckStore();
  #isSubmenu = false;
  /** Stand-ins for the checkbox entries, while a "select all" item counts them. */
  #members = new Map<Row, MenuCheckable>();
  #tallies: TriStateController<MenuCheckable>[] = [];

  /** Its menu's list, while that is open. */
  #list?: List;
  #endOpening?: Cleanup;

  readonly #loading: LoadController = new LoadController(this, {
    isEmpty: () => !this.#rows.length,
    assign: (answer) => this.#takeAnswer(answer),
    redraw: () => this.#draw(),
  });

  readonly #view: RowView = new RowView(
    this,
    {
      create: (row) => this.#createRow(row),
      createGroup: () => createBeside(this, (this.constructor as typeof MenuDataElement).tags.group),
      fill: (element, row) => this.#fillRow(element, row),
      holdWidth: (width) => this.shadowRoot?.querySelector('div')?.style.setProperty('width', `min(${width}px, 80vw)`),
    },
    { loader: this.#loading.loader, rivalsOf: (radio) => this.#rivalsOf(radio) },
  );

  constructor() {
    super();
    this.addEventListener('input', this.#onInput, true);
    this.addEventListener('click', this.#onClick, true);
  }

  /** The entries. Assign a new array to change them. If the array is refused, the old items stay. */
  get items(): readonly MenuEntry[] {
    return this.#items;
  }

  set items(items: readonly MenuEntry[] | null | undefined) {
    const rows = this.#readOrRefuse((items ??= []));
    if (!rows) return;
    if (this.#isSubmenu) this.#store.learn(rows);
    else this.#store.restart(readLevels(rows, this.#itemOptions));
    this.#show(items, rows);
  }

  /**
   * Gives the entries, or a promise of them, each time that its menu opens. Earlier entries stay usable meanwhile.
   */
  get load(): LoadEntries | null {
    return this.#loading.loader.load;
  }

  set load(load: LoadEntries | null | undefined) {
    const { loader } = this.#loading;
    const isFirst = !loader.load;
    loader.load = checkFunction(this, 'load', load);
    // A framework may give a new function with each render, which is no reason to load again.
    if (!loader.load) loader.stop();
    else if (isFirst && loader.isActive) loader.run();
    this.#loading.update();
  }

  /** Gives what an entry's own fields do not say, such as that its submenu loads. It is asked about every item. */
  get itemOptions(): ItemOptionsOf | null {
    return this.#itemOptions;
  }

  set itemOptions(itemOptions: ItemOptionsOf | null | undefined) {
    const before = this.#itemOptions;
    this.#itemOptions = checkFunction(this, 'itemOptions', itemOptions);
    const rows = this.#itemOptions !== before && this.#readOrRefuse(this.#items);
    if (!rows) return;
    this.#store.carryOver(this.#rows, rows);
    this.#show(this.#items, rows);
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
    this.#renderItem = checkFunction(this, 'renderItem', renderItem);
    for (const [row, element] of this.#view.elements) this.#fillRow(element, row);
  }

  /** @internal */
  get [SOURCE](): ItemSource {
    return this.#view.source;
  }

  /** Calls `load` again, now. */
  reload(): void {
    this.#loading.loader.run();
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
      this.#loading.loader.stop();
      this.#countIn([]);
      this.#view.release();
    });
  }

  /** @internal */
  override [ADOPT](list: List): void {
    super[ADOPT](list);
    if (list !== this.#list) this.#beginOpening(list);
    // The menu may have taken another form.
    else this.#loading.update();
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
    const follow = (open?: List): void => {
      this.#list = open;
      settleRadioElements(this.#rows);
      this.#loading.follow(open);
    };
    this.#endOpening?.();
    this.#endOpening = combine(
      listen(list.owner, 'close', ({ target }) => target === list.owner && this.#endOpening!()),
      follow,
    );
    follow(list);
  }

  /** Throws if it cannot read the whole. */
  #read(items: unknown): Row[] {
    let problems = 0;
    const rows = readEntries(
      items,
      (problem) => ++problems <= MAX_WARNINGS && warn(this, `${problem}.`),
      this.#itemOptions,
    );
    if (problems > MAX_WARNINGS) warn(this, `${problems - MAX_WARNINGS} more entries have faults.`);
    return rows;
  }

  #readOrRefuse(items: unknown): Row[] | undefined {
    try {
      return this.#read(items);
    } catch (error) {
      console.error(`<${this.localName}> ${(error as Error).message}. It keeps the items that it had.`);
      return undefined;
    }
  }

  #takeAnswer(answer: unknown): void {
    if (!Array.isArray(answer)) {
      const problem = `load must give an array, and gave ${answer === null ? 'null' : typeof answer}.`;
      warn(this, problem);
      throw new TypeError(problem);
    }
    const rows = this.#read(answer);
    this.#store.merge(readLevels(rows, this.#itemOptions), this.#rows);
    this.#show(answer, rows);
  }

  #show(items: readonly MenuEntry[], rows: Row[]): void {
    this.#items = items;
    this.#rows = rows;
    settleRadioElements(rows);
    this.#draw();
    this.#countIn(this.#wantedTallies);
  }

  #draw(): void {
    this.#view.setRows(this.#loading.withNotice(this.#rows));
  }

  /** Among radios that are all data, the store takes the others' marks once the click has been allowed. */
  #rivalsOf(radio: HTMLElement): MenuCheckable[] {
    const own = this.#view.rowOf(radio);
    const isRival = (row: Row): boolean =>
      row.radioSet === own!.radioSet &&
      row !== own &&
      (isRadioElement(row) || (row.kind === 'radio' && own!.kind !== 'radio'));
    return (own?.radioSet ? this.#rows.filter(isRival) : []).map((row) =>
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
    data.#itemOptions = this.#itemOptions;
    data.load = row?.options?.load || null;
    try {
      data.items = data.load && data.#loading.hasAnswer ? data.#items : row && fieldsOf(row).items;
    } catch (error) {
      console.error(`<${this.localName}> cannot read the items of "${row?.label}": ${String(error)}`);
    }
  }

  /** The item that retries is none of the page's, which hears of no choice. */
  #onClick(event: Event): void {
    if (!isNotice(this.#view.rowOf(event.target))) return;
    consume(event);
    if (this.#loading.loader.state === 'failed') this.reload();
  }

  #onInput(event: Event): void {
    const row = this.#view.rowOf(event.target);
    if (!row || !isCheckable(row)) return;
    this.#store.set(row, (event.target as Element).hasAttribute('checked'), this.#rows);
    setMixed(row, false);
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
    const rows = tallies.length ? this.#rows.filter(({ kind }) => kind === 'checkbox') : [];
    this.#members = new Map(rows.map((row) => [row, new RowCheck(row, this.#store, this.#view, tallies)]));
    this.#showChecks(this.#members.values());
  }
}
