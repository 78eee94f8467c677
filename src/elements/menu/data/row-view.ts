import { combine, type Cleanup } from '../../../core/cleanup.js';
import { foldFor } from '../../../core/fold-text.js';
import { clamp } from '../../../core/geometry.js';
import { lend } from '../../../dom/claims.js';
import { listen } from '../../../dom/events.js';
import { isWithin, languageOf } from '../../../dom/flat-tree.js';
import { activeElement } from '../../../dom/focus.js';
import { nextFrame, windowOf } from '../../../dom/realm.js';
import { isBar, isItem } from '../list/menu-tree.js';
import type { List } from '../protocol.js';
import type { DataServices, DataSource } from './data-source.js';
import { isElement, isFocusable, type Row } from './entries.js';
import { handOver } from './hand-over.js';
import { announcePositions } from './positions.js';
import { RowCounts } from './row-counts.js';
import { RowHeights } from './row-heights.js';
import { RowModel } from './row-model.js';
import { RowWindow } from './row-window.js';
import { screenHeightIn, Sight, type ScrollAnchor } from './sight.js';

/** A list up to this long is in the DOM whole. */
const WINDOW_THRESHOLD = 100;
/** A window never holds more, however tall the screen. */
const MAX_WINDOW = 160;
/** Rows beyond each edge, so that scrolling finds them painted. */
const OVERSCAN = 12;

export interface RowPainter {
  create(row: Row): HTMLElement;
  createGroup(): HTMLElement;
  fill(element: HTMLElement, row: Row): void;
  /** Keeps the rows at least this wide, in px. */
  holdWidth(width: number): void;
}

/** Keeps in the DOM the rows that are in sight or in use, and offers all rows to the menu as items. */
export class RowView {
  readonly model = new RowModel();
  readonly source: DataSource;

  readonly #host: HTMLElement;
  readonly #painter: RowPainter;
  readonly #heights = new RowHeights();
  readonly #window: RowWindow;
  #elements = new Map<Row, HTMLElement>();
  #list?: List;
  #scroller?: HTMLElement;
  #sight?: Sight;
  /** The document that the listeners are in. */
  #document?: Document;
  #detach?: Cleanup;
  #cancelFrame?: Cleanup;
  /** The row that focus last jumped from. If it went as focus left it, Orca would not speak the new one. */
  #departed?: HTMLElement;
  /** The distance from the first row to the top of the part in sight, in px. */
  #top = 0;
  /** The most that can be in sight, in px. */
  #screenHeight = 0;

  constructor(host: HTMLElement, painter: RowPainter, services: DataServices) {
    this.#host = host;
    this.#painter = painter;
    this.#window = new RowWindow(host, this.#heights, painter.createGroup);
    const { model } = this;
    const members: Omit<DataSource, keyof RowCounts> = {
      ...services,
      searchText: (index, fold) => model.searchText(model.items[index], fold),
      isSkipped(index) {
        const { entry } = model.items[index];
        return isElement(entry) && entry.matches('[hidden],:disabled');
      },
      reveal: (index) => this.#reveal(model.items[index]),
      indexOf: (item) => this.rowOf(item)?.position ?? -1,
      filter: (query, fold) => {
        if (!model.setFilter(query, fold)) return;
        this.#heights.setRows(model.shown);
        this.#top = 0;
        this.#draw();
      },
    };
    this.source = Object.assign(new RowCounts(model, () => this.#isWindowed), members);
  }

  /** The rows that are in the DOM. */
  get elements(): ReadonlyMap<Row, HTMLElement> {
    return this.#elements;
  }

  rowOf(element: unknown): Row | undefined {
    for (const [row, candidate] of this.#elements) if (candidate === element) return row;
    return undefined;
  }

  /** Calls back with a row's element, which is in the DOM for that long even if the menu is closed. */
  borrow(row: Row, use: (element: HTMLElement) => void): void {
    if (this.#elements.has(row)) return use(this.#elements.get(row)!);
    const element = this.#painter.create(row);
    this.#painter.fill(element, row);
    this.#elements.set(row, element);
    use(this.#host.appendChild(element));
    // It may stand for a newer entry by now.
    this.#elements.delete(this.rowOf(element)!);
    element.remove();
    this.#draw();
  }

  /** Shows new rows. An entry that was there before keeps its element, and with it focus and an open submenu. */
  setRows(rows: Row[]): void {
    const { model } = this;
    const focused = this.rowOf(this.#list?.current);
    const hadFocus = !!focused && isWithin(activeElement(this.#host), this.#elements.get(focused));
    const anchor = this.#findAnchor();
    const before = this.#elements;
    // Until it is in the page, the page's language is the best guess.
    const place = this.#host.isConnected ? this.#host : windowOf(this.#host).document.documentElement;
    model.setRows(rows, foldFor(languageOf(place)));
    this.#heights.setRows(model.shown);
    this.#elements = handOver(before, model.shown);
    for (const [row, element] of this.#elements) this.#painter.fill(element, row);
    // A list that is at its start stays there, so that new first rows show.
    this.#drawAround(this.#scroller?.scrollTop ? anchor : undefined);

    const list = this.#list;
    const kept = this.rowOf(list?.current);
    const heir = focused && (kept ?? model.items[Math.min(focused.position, model.items.length - 1)]);
    if (hadFocus && heir && !isWithin(activeElement(this.#host), this.#host)) list!.focusItem(this.#reveal(heir));
    else if (hadFocus && kept && anchor?.element === list!.current) list!.current!.scrollIntoView({ block: 'nearest' });
    else if (list?.container && activeElement(this.#host) === list.container) list.focusAt(0);
    // A filter's count and the other items' positions may have changed where no row has.
    list?.refresh();
    if (list) this.#followSoon();
  }

  /** Call this when the menu opens or changes. */
  attach(list: List): void {
    const scroller = list.opening?.scroller;
    const host = this.#host;
    if (list !== this.#list || scroller !== this.#scroller || host.ownerDocument !== this.#document) {
      this.#detach?.();
      this.#heights.forget();
      this.#list = list;
      this.#scroller = scroller;
      this.#sight = scroller && new Sight(host, scroller);
      this.#document = host.ownerDocument;
      this.#screenHeight = windowOf(host).innerHeight;
      const follow = (): void => this.#follow();
      this.#detach = combine(
        scroller && listen(scroller, 'scroll', follow),
        listen(windowOf(host), 'scroll resize', follow, true),
        listen(list.owner, 'after-open', follow),
        listen(list.owner, 'after-close', () => this.release()),
        () => this.#cancelFrame?.(),
      );
      this.#followSoon();
    }
    this.#draw();
  }

  /** A closed menu keeps no rows. */
  release(): void {
    this.#detach?.();
    const owner = this.#list?.owner;
    this.#list = this.#scroller = this.#sight = this.#document = this.#departed = undefined;
    this.#top = 0;
    this.#elements = new Map();
    this.#window.draw(this.#elements, 0);
    this.#painter.holdWidth(0);
    // The items that are left in the menu can be counted by the browser again.
    if (owner && !this.#host.isConnected) announcePositions(owner, this.source, []);
  }

  get #isWindowed(): boolean {
    return this.model.shown.length > WINDOW_THRESHOLD && !this.#list?.owner.horizontal && !isBar(this.#list);
  }

  #reveal(row: Row): HTMLElement {
    if (!this.#elements.has(row)) {
      this.#departed = this.#list?.current;
      this.#measure();
      this.#top = this.#heights.offsetOf(row.index) - this.#screenHeight / 2;
      this.#draw(row);
    }
    return this.#elements.get(row)!;
  }

  #measure(): void {
    this.#heights.measure(this.#elements);
    this.#screenHeight = screenHeightIn(this.#host);
    // The menu would change its width with each window of rows.
    if (!this.#list?.opening?.isSheet) this.#painter.holdWidth(this.#host.offsetWidth);
  }

  /** Rows can be measured once they are on screen. */
  #followSoon(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = nextFrame(this.#host, () => this.#follow());
  }

  #follow(): void {
    if (!this.#sight || !this.#list?.container || !this.#isWindowed) return;
    const anchor = this.#findAnchor();
    this.#top = this.#sight.top ?? this.#top;
    this.#measure();
    this.#drawAround(anchor);
  }

  /** The row to hold still: the current one if it is in sight, else the first that is. */
  #findAnchor(): ScrollAnchor | undefined {
    const current = this.rowOf(this.#list?.current) ? [this.#list!.current!] : [];
    return this.#sight?.findAnchor([...current, ...this.#elements.values()]);
  }

  /** Draws so that a row stays where it is on screen, though the rows above it turn out taller or shorter. */
  #drawAround(anchor?: ScrollAnchor): void {
    const row = this.rowOf(anchor?.element);
    if (row) this.#top = this.#heights.offsetOf(row.index) - anchor!.distance;
    this.#draw();
    if (row) this.#sight!.restore(anchor!);
  }

  #rowsInSight(): Row[] {
    const { shown } = this.model;
    if (!this.#isWindowed) return shown;
    const heights = this.#heights;
    const top = clamp(this.#top, 0, heights.offsetOf(shown.length) - this.#screenHeight);
    const first = Math.max(heights.indexAt(top) - OVERSCAN, 0);
    return shown.slice(first, Math.min(heights.indexAt(top + this.#screenHeight) + OVERSCAN, first + MAX_WINDOW));
  }

  #draw(needed?: Row): void {
    const list = this.#list;
    if (!list?.container) return;
    const inUse = [needed, ...[list.current, list.submenu?.item, this.#departed].map((item) => this.rowOf(item))];
    const rows = new Set([
      ...this.#rowsInSight(),
      ...inUse.filter((row): row is Row => !!row && this.model.isShown(row)),
    ]);
    const elements = new Map<Row, HTMLElement>();
    for (const row of [...rows].sort((first, second) => first.index - second.index)) {
      let element = this.#elements.get(row);
      if (!element) this.#painter.fill((element = this.#painter.create(row)), row);
      elements.set(row, element);
    }
    this.#elements = elements;
    this.#window.draw(elements, this.model.shown.length);
    for (const box of this.#window.groups) list.adopt(box);
    for (const [{ kind }, element] of elements) {
      // The menu's keys work only on its items.
      if (kind === 'element' && !isItem(element)) lend(element, 'role', 'menuitem');
      list.adopt(element);
    }
    const places = [...elements].flatMap(([row, element]): [HTMLElement, number][] =>
      isFocusable(row) ? [[element, row.position]] : [],
    );
    announcePositions(list.owner, this.source, places);
  }
}
