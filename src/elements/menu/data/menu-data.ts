import { css, html, type CSSResultGroup } from 'lit';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import { describeValue } from '../../../core/describe-value.js';
import { consume, listen } from '../../../dom/events.js';
import { activeElement } from '../../../dom/focus.js';
import { createBeside } from '../../../dom/registry.js';
import { warn } from '../../../dom/warn.js';
import { baseStyles } from '../../base/theme.js';
import type { ChooseEvent, ChooseEvents } from '../choice/choose-event.js';
import { holderStyles } from '../items/item.styles.js';
import { MenuPartElement } from '../items/menu-part.js';
import type { MenuElement } from '../popups/menu-element.js';
import { ADOPT, SOURCE, type ItemSource, type List } from '../protocol.js';
import type { Binding } from '../shortcuts/bindings.js';
import { updateShortcuts } from '../shortcuts/loader.js';
import { CheckMarks } from './check-marks.js';
import {
  fieldsOf,
  isCheckable,
  isNotice,
  type ItemOptionsOf,
  type LoadEntries,
  type MenuEntry,
  type Row,
} from './entries.js';
import { entryShortcuts } from './entry-shortcuts.js';
import { findRowItem } from './find-row.js';
import { LoadController } from './load-controller.js';
import type { LoadErrorEvent } from './load-error-event.js';
import { settleRadioElements } from './radio-entries.js';
import { readAnswer, readFunction, readItems } from './read-input.js';
import { createRowElement, fillRowElement, type RenderItem, type RowTags } from './row-elements.js';
import { RowView } from './row-view.js';
import { readLevels, type Levels, type Place } from './submenus.js';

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
  #shortcuts: Binding[] = [];
  #renderItem: RenderItem | null = null;
  #itemOptions: ItemOptionsOf | null = null;
  #isSubmenu = false;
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
    {
      loader: this.#loading.loader,
      rivalsOf: (radio) => this.#marks.rivalsOf(radio),
      shortcuts: () => this.#shortcuts,
      findItem: (value) => findRowItem(this.#view, this.#marks.store, value),
    },
  );

  readonly #marks: CheckMarks = new CheckMarks(this, this.#view, () => this.#rows);

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** The entries. Assign a new array to change them. If the array is refused, the old items stay. */
  get items(): readonly MenuEntry[] {
    return this.#items;
  }

  set items(items: readonly MenuEntry[] | null | undefined) {
    const rows = readItems(this, (items ??= []));
    if (!rows) return;
    const levels = this.#levelsOf(rows);
    if (this.#isSubmenu) for (const level of levels.levels) this.#marks.store.learn(level.rows);
    else this.#marks.store.restart(levels);
    this.#show(items, levels);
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
    loader.load = readFunction(this, 'load', load);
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
    this.#itemOptions = readFunction(this, 'itemOptions', itemOptions);
    const rows = this.#itemOptions !== before && readItems(this, this.#items);
    if (!rows) return;
    this.#marks.store.carryOver(this.#rows, rows);
    this.#show(this.#items, this.#levelsOf(rows));
  }

  /** The values of the checked entries, those of submenus included. Setting it fires no event. */
  get checkedValues(): unknown[] {
    return this.#marks.store.values;
  }

  set checkedValues(values: readonly unknown[] | null | undefined) {
    if (values && !Array.isArray(values)) {
      warn(this, `checkedValues cannot be ${describeValue(values)}. Use an array of the entries' values.`);
      return;
    }
    this.#marks.store.values = values || [];
    this.#marks.show();
  }

  /** Gives an entry's content: text, a node or a Lit template. Its label is still what typing finds. */
  get renderItem(): RenderItem | null {
    return this.#renderItem;
  }

  set renderItem(renderItem: RenderItem | null | undefined) {
    this.#renderItem = readFunction(this, 'renderItem', renderItem);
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
    if (this.#shortcuts.length) updateShortcuts(this);
    this.#marks.recount();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#shortcuts.length) updateShortcuts(this);
    // A move is a removal and an insertion, and keeps the rows.
    queueMicrotask(() => {
      if (this.isLive) return;
      this.#endOpening?.();
      this.#loading.loader.stop();
      this.#marks.recount([]);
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
    this.#marks.countIfWanted();
  }

  protected override render(): unknown {
    // The empty box holds the width. As a style of the host's, that would be lost to a morph and kept by a copy.
    return html`<slot></slot><div></div>`;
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

  #takeAnswer(answer: unknown): void {
    const levels = readLevels(readAnswer(this, answer), this.#itemOptions);
    const list = this.#list;
    const focused = activeElement(this);
    const isOnNotice = isNotice(this.#view.rowOf(focused));
    const isAtStart =
      isOnNotice || (!this.#rows.length && focused === list?.field && !(focused as HTMLInputElement).value);
    this.#marks.store.merge(levels, this.#rows);
    this.#show(answer as MenuEntry[], levels);
    if (!isAtStart || !list?.opening) return;
    const menu = list.owner as MenuElement;
    // It has to have its new size before it can scroll.
    menu.reposition();
    menu.showInitialItem(isOnNotice);
  }

  /** The data around a submenu has read its levels already, and only their shortcuts could be of use here. */
  #levelsOf(rows: Row[]): Levels {
    return this.#isSubmenu && !this.#itemOptions
      ? { levels: [{ rows }], isComplete: false }
      : readLevels(rows, this.#itemOptions);
  }

  #show(items: readonly MenuEntry[], { levels }: Levels): void {
    const [{ rows }] = levels;
    const hadShortcuts = this.#shortcuts.length;
    this.#shortcuts = entryShortcuts(levels, {
      holder: this,
      needsOpen: () => this.#isSubmenu || !!this.load,
      withItem: (path, use) => this.#withItem(path, use),
    });
    if (hadShortcuts || this.#shortcuts.length) updateShortcuts(this);
    this.#items = items;
    this.#rows = rows;
    settleRadioElements(rows);
    this.#draw();
    this.#marks.recount();
  }

  #draw(): void {
    this.#view.setRows(this.#loading.withNotice(this.#rows));
  }

  #withItem([{ level, index }, ...rest]: Place[], use: (item: HTMLElement) => void): void {
    // An open submenu has read its entries for itself.
    const row = this.#rows[index];
    if (row?.entry !== level.rows[index].entry) return;
    this.#view.borrow(row, (element) => {
      if (!rest.length) return use(element);
      const data = element.firstElementChild as MenuDataElement;
      // A closed one is filled when it opens. For one item it needs only the rows, as they have been read.
      if (!element.hasAttribute('open')) [data.#rows, data.#renderItem] = [rest[0].level.rows, this.#renderItem];
      data.#withItem(rest, use);
    });
  }

  #createRow(row: Row): HTMLElement {
    const element = createRowElement(this, row, (this.constructor as typeof MenuDataElement).tags);
    if (row.kind === 'submenu') {
      const data = element.appendChild(createBeside(this, this.localName) as MenuDataElement);
      data.#marks.store = this.#marks.store;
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
    if (isCheckable(row)) element.toggleAttribute('checked', this.#marks.store.has(row));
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
}
