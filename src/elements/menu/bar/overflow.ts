import { html, render } from 'lit';
import { combine, type Cleanup } from '../../../core/cleanup.js';
import { writeAttribute } from '../../../dom/attributes.js';
import { claim } from '../../../dom/claims.js';
import { closest, isWithin } from '../../../dom/flat-tree.js';
import { activeElement } from '../../../dom/focus.js';
import { observeMutations } from '../../../dom/mutations.js';
import { nextFrame, windowOf } from '../../../dom/realm.js';
import { createBeside } from '../../../dom/registry.js';
import { stringsFor } from '../../../dom/strings.js';
import { words } from '../../../dom/words.js';
import { isItem, isSeparator, MORE_SLOT, textOf, walkParts } from '../list/menu-tree.js';
import { LIST, SOURCE, type List, type Part } from '../protocol.js';
import { measureLine } from './measure-line.js';

type Holder = HTMLElement & { readonly [LIST]: List };

/** Layout rounds to a fraction of a pixel. */
const TOLERANCE = 0.1;

/** The changes to a label that the bar's list does not watch for. */
const TEXT_CHANGES = { subtree: true, characterData: true, attributeFilter: ['label'] };

/** Keeps a bar to one line. The children that do not fit stay where they are, and are slotted into a last menu. */
export class Overflow {
  /** The button of that menu. */
  readonly more: Holder;

  readonly #bar: Holder;
  /** What each child took of the line when it was last there. */
  readonly #widths = new WeakMap<Element, number>();
  #moved: HTMLElement[] = [];
  /** The state that the last fitting left. */
  #fitted: unknown[] = [];
  #isFitting = false;
  #stopObserving?: Cleanup;

  constructor(bar: Holder, tag: string) {
    this.#bar = bar;
    this.more = createBeside(bar, tag) as Holder;
    this.more.setAttribute('part', 'more');
    this.more.hidden = true;
  }

  render(): unknown {
    render(html`<slot name="more" slot="label">${words(this.#word)}</slot><slot name=${MORE_SLOT}></slot>`, this.more);
    return html`<div class="frame"><div class="line"><slot></slot>${this.more}</div></div>`;
  }

  /** Fits the children to the line, if they or their room have changed. */
  update(): void {
    const { ResizeObserver } = windowOf(this.#bar);
    // DOM emulators have no layout.
    if (this.#isFitting || !ResizeObserver) return;
    const state = this.#state;
    if (state.length === this.#fitted.length && state.every((part, index) => part === this.#fitted[index])) return;
    // Resizing what is observed would raise the "ResizeObserver loop" error. The next frame is observed in time.
    this.#stopObserving?.();
    const observer = new ResizeObserver(() => this.update());
    this.#stopObserving = combine(
      nextFrame(this.#bar, () =>
        [this.#line, this.more, ...this.#bar.children].forEach((box) => observer.observe(box)),
      ),
      () => observer.disconnect(),
      observeMutations(this.#bar, TEXT_CHANGES, () => this.update()),
    );
    this.#isFitting = true;
    this.#fit();
    this.#isFitting = false;
    this.#fitted = this.#state;
  }

  /** Gives the children back, until the next `update`. */
  stop(): void {
    this.#stopObserving?.();
    this.#fitted = [];
    this.#move([]);
  }

  get #word(): string {
    return stringsFor(this.#bar).more ?? 'More';
  }

  get #line(): HTMLElement {
    return this.more.parentElement!;
  }

  get #state(): unknown[] {
    const boxes = [this.#line, this.more, ...this.#bar.children] as HTMLElement[];
    // What is in the closed menu has no width, so its text has to tell of a change.
    return boxes.flatMap((box) => [box, box.hidden, box.slot === MORE_SLOT ? textOf(box) : box.offsetWidth]);
  }

  /** The children that are items or hold some. Anything else stays in the bar. */
  get #parts(): HTMLElement[] {
    const parts = new Set<Element | undefined>();
    walkParts(this.#bar, (part) => {
      if (isItem(part) || isSeparator(part) || SOURCE in part)
        parts.add(closest(part, (box) => box.parentNode === this.#bar));
    });
    return [...parts] as HTMLElement[];
  }

  #fit(): void {
    const { more } = this;
    const list = this.#bar[LIST];
    const before = this.#moved;
    const parts = this.#parts;
    more.hidden = false;
    // An icon needs a name.
    writeAttribute(more, 'aria-label', null);
    if (!textOf(more)) writeAttribute(more, 'aria-label', this.#word);
    // An open menu would lose its focus and its place, so then the last widths have to do.
    if (!more.hasAttribute('open')) this.#move([]);
    list.refresh();
    const moved = this.#excessOf(parts);

    const changesPlace = (item?: Element): boolean =>
      parts.some((part) => before.includes(part) !== moved.includes(part) && isWithin(item, part));
    const inner = (more as Part)[LIST]?.current;
    const open = list.submenu;
    if (open && (open.item === more ? !moved.length || changesPlace(inner) : changesPlace(open.item)))
      open.list.opening?.close('resize');
    const { current } = list;
    const heir = current === more ? changesPlace(inner) && inner : changesPlace(current) && more;
    const hasFocus = isWithin(activeElement(this.#bar), current);

    this.#move(moved);
    more.hidden = !moved.length;
    if (hasFocus && heir) {
      list.adopt(heir);
      list.focusItem(heir, false);
    }
    list.refresh();
  }

  /** The last of some children, as many as have to go for the rest and the button to fit. */
  #excessOf(parts: HTMLElement[]): HTMLElement[] {
    const line = this.#line;
    const inLine = parts.filter((part) => !this.#moved.includes(part));
    const { total, widths } = measureLine(line, [...inLine, this.more]);
    const moreWidth = widths.pop()!;
    inLine.forEach((part, index) => this.#widths.set(part, widths[index]));
    let needed = parts.reduce((sum, part) => sum + (inLine.includes(part) ? 0 : this.#widths.get(part)!), total);
    line.parentElement!.style.setProperty('--_full', `${Math.ceil(needed - moreWidth)}px`);

    // A bar that is not rendered has no width.
    const room = parseFloat(getComputedStyle(line).width) + TOLERANCE;
    let count = parts.length;
    if (needed - moreWidth > room) while (count && needed > room) needed -= this.#widths.get(parts[--count])!;
    return parts.slice(count);
  }

  #move(parts: HTMLElement[]): void {
    for (const part of new Set([...this.#moved, ...parts])) {
      // A menu does not start with a rule.
      claim(part, this, {
        slot: parts.includes(part) && MORE_SLOT,
        hidden: part === parts[0] && isSeparator(part) && '',
      });
    }
    this.#moved = parts;
  }
}
