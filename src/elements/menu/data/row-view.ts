import { combine, type Cleanup } from '../../../core/cleanup.js';
import { clamp } from '../../../core/geometry.js';
import { listen } from '../../../dom/events.js';
import { isWithin } from '../../../dom/flat-tree.js';
import { activeElement } from '../../../dom/focus.js';
import type { ItemSource, List } from '../protocol.js';
import { isFocusable, type Row } from './entries.js';
import { announcePositions } from './positions.js';
import { RowHeights } from './row-heights.js';
import { RowModel } from './row-model.js';
import { RowWindow } from './row-window.js';

/** A list up to this long is in the DOM whole. */
const WINDOW_THRESHOLD = 100;
/** A window never holds more, however tall the screen. */
const MAX_WINDOW = 160;
/** Rows beyond each edge, so that scrolling finds them painted. */
const OVERSCAN = 12;

export interface RowPainter {
  create(row: Row): HTMLElement;
  fill(element: HTMLElement, row: Row): void;
}

/** Keeps in the DOM the rows that are in sight or in use, and offers all rows to the menu as items. */
export class RowView {
  readonly model = new RowModel();
  readonly source: ItemSource;

  readonly #host: HTMLElement;
  readonly #painter: RowPainter;
  readonly #heights = new RowHeights();
  readonly #window: RowWindow;
  #elements = new Map<Row, HTMLElement>();
  #list?: List;
  #scroller?: HTMLElement;
  #detach?: Cleanup;
  /** The distance from the first row to the top of the part in sight, in px. */
  #top = 0;

  constructor(host: HTMLElement, painter: RowPainter) {
    this.#host = host;
    this.#painter = painter;
    this.#window = new RowWindow(host, this.#heights);
    const { model } = this;
    this.source = {
      get count() {
        return model.items.length;
      },
      searchText: (index, fold) => model.searchText(model.items[index], fold),
      isSkipped: (index) => !!this.#elements.get(model.items[index])?.matches('[hidden],:disabled'),
      reveal: (index) => this.#reveal(model.items[index]),
      indexOf: (item) => this.rowOf(item)?.position ?? -1,
      filter: (query, fold) => {
        if (!model.setFilter(query, fold)) return;
        this.#heights.setRows(model.shown);
        this.#top = 0;
        this.#draw();
      },
    };
  }

  /** The rows that are in the DOM. */
  get elements(): ReadonlyMap<Row, HTMLElement> {
    return this.#elements;
  }

  rowOf(element: unknown): Row | undefined {
    for (const [row, candidate] of this.#elements) if (candidate === element) return row;
    return undefined;
  }

  /** Shows new rows. An entry that was there before keeps its element, and with it focus and an open submenu. */
  setRows(rows: Row[]): void {
    const { model } = this;
    const focused = this.rowOf(this.#list?.current);
    const hadFocus = !!focused && isWithin(activeElement(this.#host), this.#elements.get(focused));
    const spare = new Map<unknown, [Row, HTMLElement][]>();
    for (const pair of this.#elements) spare.set(pair[0].key, [...(spare.get(pair[0].key) ?? []), pair]);
    model.setRows(rows);
    this.#heights.setRows(model.shown);

    this.#elements = new Map();
    for (const row of spare.size ? model.shown : []) {
      const pairs = spare.get(row.key);
      const index = pairs?.findIndex(([old]) => old.kind === row.kind) ?? -1;
      if (index < 0) continue;
      const [[, element]] = pairs!.splice(index, 1);
      this.#elements.set(row, element);
      this.#painter.fill(element, row);
    }
    this.#draw();
    if (!hadFocus || isWithin(activeElement(this.#host), this.#host)) return;
    const heir = this.rowOf(this.#list?.current) ?? model.items[Math.min(focused.position, model.items.length - 1)];
    if (heir) this.#list?.focusItem(this.#reveal(heir));
  }

  /** Call this when the menu opens or changes. */
  attach(list: List): void {
    const scroller = list.opening?.scroller;
    if (list !== this.#list || scroller !== this.#scroller) {
      this.#detach?.();
      this.#list = list;
      this.#scroller = scroller;
      const follow = (): void => this.#follow();
      // Rows can be measured once the menu is on screen.
      const frame = requestAnimationFrame(follow);
      this.#detach = combine(
        scroller && listen(scroller, 'scroll', follow),
        listen(window, 'scroll resize', follow, true),
        listen(list.owner, 'after-open', follow),
        listen(list.owner, 'after-close', () => this.release()),
        () => cancelAnimationFrame(frame),
      );
    }
    this.#draw();
  }

  /** A closed menu keeps no rows. */
  release(): void {
    this.#detach?.();
    this.#list = this.#scroller = undefined;
    this.#top = 0;
    this.#elements = new Map();
    this.#window.draw(this.#elements, 0);
    this.#host.style.removeProperty('min-width');
  }

  get #isWindowed(): boolean {
    return this.model.shown.length > WINDOW_THRESHOLD && !this.#list?.owner.horizontal;
  }

  #reveal(row: Row): HTMLElement {
    if (!this.#elements.has(row)) {
      this.#measure();
      this.#top = this.#heights.offsetOf(row.index) - innerHeight / 2;
      this.#draw(row);
    }
    return this.#elements.get(row)!;
  }

  #measure(): void {
    for (const [row, element] of this.#elements) this.#heights.record(row, element.offsetHeight);
    // The menu would change its width with each window of rows.
    if (!this.#list?.opening?.isSheet) this.#host.style.minWidth = `min(${this.#host.offsetWidth}px, 80vw)`;
  }

  #follow(): void {
    const scroller = this.#scroller;
    if (!scroller || !this.#list?.container || !this.#isWindowed) return;
    this.#measure();
    const box = scroller.getBoundingClientRect();
    // While the menu grows in, distances on screen are not those of its layout.
    if (Math.abs(box.height - scroller.offsetHeight) < 1) {
      this.#top = Math.max(box.top, 0) - this.#host.getBoundingClientRect().top;
    }
    this.#draw();
  }

  #rowsInSight(): Row[] {
    const { shown } = this.model;
    if (!this.#isWindowed) return shown;
    const heights = this.#heights;
    const top = clamp(this.#top, 0, heights.offsetOf(shown.length) - innerHeight);
    const first = Math.max(heights.indexAt(top) - OVERSCAN, 0);
    return shown.slice(first, Math.min(heights.indexAt(top + innerHeight) + OVERSCAN, first + MAX_WINDOW));
  }

  #draw(needed?: Row): void {
    const list = this.#list;
    if (!list?.container) return;
    const inUse = [needed, this.rowOf(list.current), this.rowOf(list.submenu?.item)];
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
    for (const element of elements.values()) list.adopt(element);
    const places = [...elements].flatMap(([row, element]): [HTMLElement, number][] =>
      isFocusable(row) ? [[element, row.position]] : [],
    );
    announcePositions(list.owner, this.source, places, this.#isWindowed);
  }
}
