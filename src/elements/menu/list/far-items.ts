import { OUT_OF_TAB_ORDER } from '../../../controllers/roving-focus.js';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import { claim } from '../../../dom/claims.js';
import { listen } from '../../../dom/events.js';
import { observeSize } from '../../../dom/observe-size.js';
import type { List, Part } from '../protocol.js';

/** Marks an item that sleeps in an open menu. Its holder's styles give it the measures of a row. */
export const FAR = 'data-roving-far';

/** One claim for both writes the marker once. */
const FAR_CLAIMS = { [FAR]: '', tabindex: OUT_OF_TAB_ORDER };

/** More than a screen shows, so that most menus never measure anything. */
const AWAKE_AT_ONCE = 100;

/** What an item's height, and its menu's width, come from. */
function measuresOf(item: Element): number[] {
  const text = new Range();
  text.selectNodeContents(item);
  const { x, width } = text.getBoundingClientRect();
  const { paddingInlineEnd } = getComputedStyle(item.shadowRoot?.firstElementChild ?? item);
  const box = item.getBoundingClientRect();
  return [x - box.x, width, box.height, parseFloat(paddingInlineEnd)];
}

const hasMeasures = (item: Element, measures: number[]): boolean =>
  measuresOf(item).every((measure, index) => Math.abs(measure - measures[index]) <= 0.1);

/** The items that kept their measures on waking. While one still has them, no other need wake to be compared. */
const samples = new WeakMap<Element, number[]>();

/**
 * Lets the plain items far down a long menu sleep on for one opening, and wakes them as they come near. Such an item is
 * one box with its text, its role and its `tabindex`, so keys, searches and screen readers need not know.
 */
export class FarItems {
  readonly #list: List;
  readonly #scroller: Element;
  /** The tags whose sleeping look has been compared with their real one. */
  readonly #comparedTags = new Set<string>();
  #samples: Part[] = [];
  #asleep: Part[] = [];
  #offered = 0;
  #lastScrollTop = 0;
  #stopWatching?: Cleanup;

  constructor(list: List, scroller: Element) {
    this.#list = list;
    this.#scroller = scroller;
  }

  stop(): void {
    this.#stopWatching?.();
  }

  /** Call this before the list's parts are offered, in their order. */
  reset(): void {
    this.#offered = 0;
    this.#samples = [];
    this.#asleep = [];
  }

  /** Gives whether a part is to sleep on. */
  offer(part: Part): boolean {
    if (samples.has(part)) this.#samples.push(part);
    if (++this.#offered <= AWAKE_AT_ONCE || !part.canSleepIn?.(this.#list)) return false;
    this.#asleep.push(part);
    claim(part, part, FAR_CLAIMS);
    this.#stopWatching ??= this.#watch();
    return true;
  }

  /** Wakes what is within a screen of sight. Gives whether the menu may have another size now. */
  wakeNear(): boolean {
    const asleep = (this.#asleep = this.#asleep.filter(({ shadowRoot }) => !shadowRoot));
    if (!asleep.length) return false;
    const isRestyled = asleep.some((item) => this.#changesOnWaking(item));
    for (const item of isRestyled ? asleep : this.#near(asleep)) this.#list.adopt(item);
    return isRestyled;
  }

  #watch(): Cleanup {
    const scroller = this.#scroller;
    return combine(
      listen(scroller, 'scroll', () => {
        if (Math.abs(scroller.scrollTop - this.#lastScrollTop) > scroller.clientHeight / 2) this.wakeNear();
      }),
      observeSize(scroller, () => this.wakeNear()),
    );
  }

  #near(asleep: Part[]): Part[] {
    const sight = this.#scroller.getBoundingClientRect();
    const near: Part[] = [];
    this.#lastScrollTop = this.#scroller.scrollTop;
    for (const item of asleep) {
      const { top, height } = item.getBoundingClientRect();
      if (height && top > sight.bottom + sight.height) break;
      if (height && top > sight.top - sight.height) near.push(item);
    }
    return near;
  }

  /** A page's `::part()` rules do not reach a sleeping item. If they change the size of one, none may sleep. */
  #changesOnWaking(item: Part): boolean {
    if (this.#comparedTags.has(item.localName) || !item.offsetHeight) return false;
    this.#comparedTags.add(item.localName);
    // Waking one costs a layout of the whole list.
    const sample = this.#samples.findLast(({ localName }) => localName === item.localName);
    if (sample && hasMeasures(sample, samples.get(sample)!)) return false;
    const before = measuresOf(item);
    this.#list.adopt(item);
    if (!hasMeasures(item, before)) return true;
    samples.set(item, before);
    return false;
  }
}
