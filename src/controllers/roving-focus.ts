import type { ReactiveController } from 'lit';
import { combine, type Cleanup } from '../core/cleanup.js';
import { foldFor } from '../core/fold-text.js';
import { claim, lend, MORPHED, noteBlur, stopWatchingForMorphs, watchForMorphs, type Owner } from '../dom/claims.js';
import { consume, isShortcut, listen } from '../dom/events.js';
import { isRtl, languageOf } from '../dom/flat-tree.js';
import { isTextField } from '../dom/focus.js';
import { scrollIntoSight } from '../dom/scroll-into-sight.js';
import { observeMutations } from '../dom/mutations.js';
import { addTo, isReactive, whenReady } from './host.js';
import { elementModel, findItem, type ItemModel } from './item-model.js';
import { Typeahead } from './typeahead.js';

/** What a `RovingFocusController` moves over, and how. */
export interface RovingFocusOptions {
  /** The items: elements, or a model of items that need not all be in the DOM. It is called for each key. */
  items: () => HTMLElement[] | ItemModel;
  /** Whether Left and Right move, instead of Up and Down. They are mirrored in right-to-left. */
  horizontal?: () => boolean;
  /** What takes focus for an item. By default, the item. */
  controlOf?: (item: HTMLElement) => HTMLElement;
  /** The box whose height PageUp and PageDown move by. By default, the host. */
  scroller?: () => Element;
  /** Does not listen to the host, which calls `handleKey` and `setCurrent` itself. */
  manual?: boolean;
}

/** The keys that go back and on along the writing direction. */
export const inlineKeys = (element: Element): string[] =>
  isRtl(element) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];

export const BLOCK_KEYS = ['ArrowUp', 'ArrowDown'];

const IN_TAB_ORDER = { over: '0' };
export const OUT_OF_TAB_ORDER = { over: '-1' };

/** Lets a control take focus, and says whether Tab stops at it. */
export const setTabStop = (control: Element, isStop: boolean): void =>
  lend(control, 'tabindex', isStop ? IN_TAB_ORDER : OUT_OF_TAB_ORDER);

/** Makes a set of items one tab stop, with wrapping arrows, Home, End, PageUp, PageDown and typeahead. */
export class RovingFocusController implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #options: RovingFocusOptions;
  readonly #typeahead = new Typeahead();
  #current?: HTMLElement;
  /** The controls that `refresh` has given a `tabindex`. */
  #controls: HTMLElement[] = [];
  #stopListening?: Cleanup;
  #isStale = false;

  /** A morph may make an item of another element, or the reverse, by their attributes alone. */
  readonly #morphWatcher: Owner = {
    [MORPHED]: () => {
      this.#isStale = true;
      queueMicrotask(() => this.#isStale && this.refresh());
    },
  };

  constructor(host: HTMLElement, options: RovingFocusOptions) {
    this.#host = host;
    this.#options = options;
    if (!options.manual) addTo(host, this);
  }

  /** The item that is the tab stop. */
  get current(): HTMLElement | undefined {
    return this.#current;
  }

  /** Makes an item the tab stop, without moving focus. With none, it forgets the tab stop and any typed search. */
  setCurrent(item?: HTMLElement): void {
    if (this.#current && this.#current !== item) setTabStop(this.#controlOf(this.#current), false);
    if (item) setTabStop(this.#controlOf(item), true);
    else this.#typeahead.reset();
    this.#current = item;
  }

  /** Focuses an item and, unless told not to, scrolls it into view by the shortest way. */
  focusItem(item: HTMLElement, scroll = true): void {
    const control = this.#controlOf(item);
    this.setCurrent(item);
    control.focus({ preventScroll: true });
    if (scroll) scrollIntoSight(control);
  }

  /**
   * Focuses the item at an index, or the next one that takes focus, backwards with a `step` of -1. A negative index
   * counts from the end. Gives the item, if there is one.
   */
  focusAt(index: number, step = index < 0 ? -1 : 1): HTMLElement | undefined {
    const model = this.#model();
    return this.#focusFound(model, findItem(model, index, step));
  }

  /** Focuses the next item, or with -1 the one before. */
  move(step: number): HTMLElement | undefined {
    const model = this.#model();
    const current = this.#indexIn(model);
    return this.#focusFound(model, findItem(model, current < 0 && step < 0 ? -1 : current + step, step));
  }

  /** Acts on a `keydown`, and gives whether the key was one of ours. If so, it goes no further. */
  handleKey(event: KeyboardEvent): boolean {
    if (event.defaultPrevented || isShortcut(event)) return false;
    const { key } = event;
    const isEditing = isTextField(event.composedPath()[0] as Element);
    const arrows = this.#options.horizontal?.() && !isEditing ? inlineKeys(this.#host) : BLOCK_KEYS;
    if (!isEditing && this.#typeahead.accepts(event)) {
      const model = this.#model();
      const fold = foldFor(languageOf(this.#host));
      this.#focusFound(model, this.#typeahead.search(event, model, this.#indexIn(model), fold));
    } else {
      // Shift and dead keys are on the way to a letter.
      if (!/Shift|Dead|AltGraph|CapsLock/.test(key)) this.#typeahead.reset();
      if (arrows.includes(key)) this.move(key === arrows[0] ? -1 : 1);
      else if (key === 'PageUp' || key === 'PageDown') this.#movePage(key === 'PageUp' ? -1 : 1);
      else if (!isEditing && (key === 'Home' || key === 'End')) this.focusAt(key === 'Home' ? 0 : -1);
      else return false;
    }
    consume(event);
    return true;
  }

  /**
   * Makes sure that one item is the tab stop. It runs after each update of the host, and when elements come or go in it.
   * Call it if items change besides.
   */
  refresh(): void {
    this.#isStale = false;
    const items = this.#options.items();
    const model = this.#model(items);
    const current = Math.max(this.#indexIn(model), 0);
    if (Array.isArray(items)) this.#takeOver(items);
    // A host that is hidden for now still needs its tab stop.
    const index = findItem(model, current, 1);
    this.setCurrent(model.count ? model.reveal(index < 0 ? current : index) : undefined);
  }

  hostConnected(): void {
    this.#stopListening?.();
    watchForMorphs();
    let isStopped = false;
    this.#stopListening = combine(
      () => (isStopped = true),
      stopWatchingForMorphs,
      observeMutations(this.#host, { childList: true, subtree: true }, () => {
        const isRendered = (this.#host as { hasUpdated?: boolean }).hasUpdated ?? true;
        // A model changes the DOM itself as it reveals items.
        if (isRendered && Array.isArray(this.#options.items())) this.refresh();
      }),
      listen(this.#host, 'keydown focusin focusout', (event) => {
        if (event.type === 'focusout') return noteBlur(event);
        const model = this.#model();
        const item = (event.composedPath() as HTMLElement[]).find((node) => model.indexOf(node) >= 0);
        if (!item) return;
        this.setCurrent(item);
        if (event.type === 'keydown') this.handleKey(event as KeyboardEvent);
      }),
    );
    whenReady(this.#host, () => isStopped || this.refresh());
  }

  hostDisconnected(): void {
    this.#stopListening?.();
    // A plain host stays in the page, where the items would be out of the keyboard's reach.
    if (!isReactive(this.#host)) this.#takeOver([]);
  }

  hostUpdated(): void {
    this.refresh();
  }

  /** What is no item any more gets its own `tabindex` back. A morph may have made it something else. */
  #takeOver(items: HTMLElement[]): void {
    const controls = new Set(items.map((item) => this.#controlOf(item)));
    if (this.#current && !items.includes(this.#current)) {
      this.#controls.push(this.#controlOf(this.#current));
      this.#current = undefined;
    }
    for (const control of this.#controls.filter((each) => !controls.has(each))) {
      for (const owner of [control, this.#morphWatcher]) claim(control, owner, { tabindex: null });
    }
    for (const control of (this.#controls = [...controls])) {
      setTabStop(control, false);
      claim(control, this.#morphWatcher, { tabindex: '-1' });
    }
  }

  #model(items = this.#options.items()): ItemModel {
    return Array.isArray(items) ? elementModel(items) : items;
  }

  #controlOf(item: HTMLElement): HTMLElement {
    return this.#options.controlOf?.(item) ?? item;
  }

  #indexIn(model: ItemModel): number {
    return this.#current ? model.indexOf(this.#current) : -1;
  }

  #focusFound(model: ItemModel, index: number): HTMLElement | undefined {
    const item = index < 0 ? undefined : model.reveal(index);
    if (item) this.focusItem(item);
    return item;
  }

  #movePage(direction: number): void {
    const model = this.#model();
    const { clientHeight, scrollHeight } = this.#options.scroller?.() ?? this.#host;
    const itemHeight = this.#current?.offsetHeight;
    // Firefox gives an inline box a scroll height.
    if (!itemHeight || !clientHeight || scrollHeight <= clientHeight) return void this.focusAt(direction < 0 ? 0 : -1);
    let target = this.#indexIn(model);
    let steps = Math.max(Math.ceil(clientHeight / itemHeight) - 1, 1);
    for (let index = target + direction; steps && index >= 0 && index < model.count; index += direction) {
      if (model.isSkipped(index)) continue;
      target = index;
      steps--;
    }
    this.#focusFound(model, target);
  }
}
