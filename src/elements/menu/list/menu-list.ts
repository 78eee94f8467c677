import type { ReactiveControllerHost } from 'lit';
import { findItem, type ItemModel } from '../../../controllers/item-model.js';
import { RovingFocusController, setTabStop } from '../../../controllers/roving-focus.js';
import { after, combine, type Cleanup } from '../../../core/cleanup.js';
import { lend, noteBlur } from '../../../dom/claims.js';
import { isPressKey } from '../../../dom/control.js';
import { consume, isTab, listen } from '../../../dom/events.js';
import { closest, isShown } from '../../../dom/flat-tree.js';
import { activeElement, isFocusLost, isTextField } from '../../../dom/focus.js';
import { isFromLayerIn } from '../../../dom/layer-of.js';
import { observeMutations } from '../../../dom/mutations.js';
import { ADOPT, EXPAND, type InitialFocus, type List, type MenuOwner, type Opening, type Part } from '../protocol.js';
import { FAR, FarItems } from './far-items.js';
import { handleCrossKey } from './menu-keys.js';
import { followPointer } from './menu-pointer.js';
import {
  controlOf,
  hasLead,
  isItem,
  isPlainItem,
  isSeparator,
  keyOf,
  modelOf,
  sectionsOf,
  type Section,
} from './menu-tree.js';
import { activatePlainItem, adoptPlainItem } from './plain-items.js';

/** Browsers take focus from a hidden, inert or disabled element only with the next frame. */
const isFocusDoomed = (active: Element | null): boolean =>
  !active ||
  isFocusLost(active) ||
  !isShown(active) ||
  !!closest(active, (element) => element.matches('[inert],:disabled'));

/** The keys of the items that lead from a list, through its open submenus, to the item that had focus last. */
const trailOf = (list?: List): string[] => (list?.current ? [keyOf(list.current), ...trailOf(list.submenu?.list)] : []);

/** The items of one menu or bar while they show: their focus, their keys and their open submenu. */
export class MenuList implements List {
  readonly owner: MenuOwner;
  container?: HTMLElement;
  opening?: Opening;
  submenu?: { item: HTMLElement; list: MenuList };
  field?: HTMLElement;
  isSpacePress = false;

  readonly #roving: RovingFocusController;
  #far?: FarItems;
  #stop?: Cleanup;
  /** Whether focus was on an item when the DOM last changed, so that losing it was not the user's doing. */
  #holdsFocus = false;
  /** The items as of the last refresh, which also tell where one that has gone used to be. */
  #sections: Section[] = [];
  /** Whether those still hold. Our own parts report their changes, while a page's wrapper may change unseen. */
  #isFresh = false;
  #isRefreshQueued = false;
  /** While focus crosses an item with no menu on its way along an open bar: whether it goes into the next menu. */
  #entersNextMenu?: boolean;

  constructor(owner: MenuOwner & ReactiveControllerHost) {
    this.owner = owner;
    this.#roving = new RovingFocusController(owner, {
      items: () => this.#model,
      horizontal: () => owner.horizontal,
      scroller: () => this.opening?.scroller ?? owner,
      controlOf,
      manual: true,
    });
  }

  get current(): HTMLElement | undefined {
    return this.#roving.current;
  }

  /** Wakes the items and starts to listen. A bar has no opening. */
  start(container: HTMLElement, opening?: Opening): void {
    this.#stop?.();
    this.container = container;
    this.opening = opening;
    // DOM emulators have no layout.
    const scrollsDown = opening && !this.owner.inline && !this.owner.horizontal && 'checkVisibility' in container;
    this.#far = scrollsDown ? new FarItems(this, opening.scroller) : undefined;
    let stopLettingGo: Cleanup | undefined;
    const refresh = (): void => this.refresh();
    this.#stop = combine(
      listen<KeyboardEvent>(container, 'keydown', (event) => this.#onKeyDown(event)),
      listen(container, 'click', (event) => this.#onClick(event), true),
      listen(container, 'focusin', (event) => {
        stopLettingGo?.();
        const item = this.itemOf(event);
        this.#holdsFocus = !!item;
        if (item && item !== this.current) this.#roving.setCurrent(item);
        if (item?.hasAttribute(FAR)) this.adopt(item);
      }),
      // Chromium reports an item's removal as a loss of focus, before the observer hears of it.
      !opening && listen(container, 'focusout', () => (stopLettingGo = after(0, () => (this.#holdsFocus = false)))),
      listen(container, 'focusout', noteBlur),
      listen(container, 'focusout pointerdown', () => (this.#entersNextMenu = undefined)),
      listen(container, 'slotchange', refresh),
      observeMutations(
        this.owner,
        { childList: true, subtree: true, attributeFilter: ['hidden', 'disabled'] },
        refresh,
      ),
      followPointer(this, container),
      () => this.#far?.stop(),
    );
    this.#adoptAll();
  }

  stop(): void {
    this.#stop?.();
    this.opening?.parent?.submenuClosed(this);
    this.#roving.setCurrent();
    this.#holdsFocus = this.#isFresh = false;
    this.#sections = [];
    this.container = this.opening = this.submenu = this.#far = undefined;
  }

  /** Takes in items that have come, gone or moved, and gives focus back to the one that had it, or to its heir. */
  refresh(): void {
    this.#isRefreshQueued = false;
    if (!this.container) return;
    const { submenu } = this;
    const written = this.#written;
    this.#adoptAll();
    this.wakeNear();
    if (submenu && !submenu.item.isConnected) {
      const trail = trailOf(this);
      submenu.list.opening?.close('anchor');
      if (this.#find(trail[0]) && isFocusDoomed(activeElement(this.owner))) this.#retrace(trail, true);
    }
    this.#recoverFocus(written);
    if (!this.opening || (this.owner.inline && !this.#holdsFocus)) this.makeTabStop();
    this.owner.itemsChanged?.();
  }

  queueRefresh(): void {
    if (!this.#isRefreshQueued) queueMicrotask(() => this.#isRefreshQueued && this.refresh());
    this.#isRefreshQueued = true;
    this.#isFresh = false;
  }

  /** Call this once the items are on screen. Gives whether the menu may have another size now. */
  wakeNear(): boolean {
    return !!this.#far?.wakeNear();
  }

  adopt(part: Part, isFar?: boolean): void {
    part[ADOPT]?.(this, isFar);
    if (isPlainItem(part)) adoptPlainItem(part, this.owner.checkable);
    if (!isItem(part)) {
      if (isSeparator(part)) lend(part, 'aria-orientation', this.owner.horizontal ? 'vertical' : null);
      return;
    }
    if (this.opening && hasLead(part)) this.container!.classList.add('gutter');
    // A far item has had its `tabindex` with its mark.
    if (!isFar || part === this.current) setTabStop(controlOf(part), part === this.current);
  }

  /** The item of this list that an event comes from. An event from a submenu, a dialog or a popover has none. */
  itemOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath();
    const inside = path.slice(0, Math.max(path.indexOf(this.container!), 0)).filter((node) => 'matches' in node);
    return isFromLayerIn(event, this.container!) ? undefined : (inside as HTMLElement[]).findLast(isItem);
  }

  makeTabStop(): void {
    this.#roving.refresh();
  }

  focusItem(item: HTMLElement, scroll?: boolean): void {
    this.#roving.focusItem(item, scroll);
  }

  focusAt(index: number): HTMLElement | undefined {
    return this.#roving.focusAt(index);
  }

  /** Moves focus into the list. */
  enter(focus: InitialFocus): void {
    const field = focus !== 'last' && this.field;
    if (field || !this.focusAt(focus === 'last' ? -1 : 0)) this.#focusNoItem();
  }

  moveAndExpand(step: number): void {
    const { submenu } = this;
    if (submenu) this.#roving.setCurrent(submenu.item);
    if (submenu?.list.opening?.close('leave') !== false && this.#roving.move(step)) this.#expandCurrent(true);
  }

  submenuOpened(item: HTMLElement, list: MenuList): void {
    if (this.submenu?.list !== list) this.submenu?.list.opening?.close('leave');
    this.submenu = { item, list };
    this.#roving.setCurrent(item);
  }

  submenuClosed(list: List): void {
    if (this.submenu?.list !== list) return;
    const { item } = this.submenu;
    this.submenu = undefined;
    // The item has gone and taken its submenu's focus with it.
    if (item.isConnected) return;
    this.#holdsFocus = true;
    this.queueRefresh();
  }

  #expandCurrent(focus: boolean): void {
    (this.current as Part)[EXPAND]?.(focus);
    if (!this.submenu && !this.opening) this.#entersNextMenu = focus;
  }

  #focusNoItem(): void {
    // Only now, since each focusable list around a submenu doubles the work of Firefox's accessibility tree.
    if (!this.field && this.opening) this.container!.tabIndex = -1;
    (this.field ?? this.container)?.focus({ preventScroll: true });
  }

  get #model(): ItemModel {
    return modelOf(this.#isFresh ? this.#sections : sectionsOf(this.owner));
  }

  get #written(): HTMLElement[] {
    return this.#sections.filter(Array.isArray).flat();
  }

  #adoptAll(): void {
    let isAllOurs = true;
    this.#isFresh = false;
    this.#far?.reset();
    this.#sections = sectionsOf(this.owner, (part) => {
      isAllOurs &&= ADOPT in part;
      this.adopt(part, this.#far?.offer(part));
    });
    this.#isFresh = isAllOurs;
  }

  #find(key: string): Part | undefined {
    return this.#written.find((item) => keyOf(item) === key);
  }

  /** Opens the submenus of a trail again, and focuses its end, now that other elements stand for its items. */
  #retrace([key, ...rest]: string[], expands = rest.length > 0): void {
    const item = this.#find(key);
    if (!item) return void this.focusAt(0);
    this.focusItem(item);
    if (expands) item[EXPAND]?.(false);
    if (rest.length && this.submenu) this.submenu.list.#retrace(rest);
  }

  #recoverFocus(before: HTMLElement[]): void {
    const lost = this.current;
    const active = activeElement(this.owner);
    // A menu that opened empty holds focus itself until its items come.
    if (active === this.container && !lost) return void this.focusAt(0);
    if (!lost || !this.#holdsFocus) return;
    // An item that has become a link has a new control.
    if (!isFocusDoomed(active) && (active !== lost || controlOf(lost) === lost)) return;

    const model = this.#model;
    const twin = lost.isConnected ? lost : this.#find(keyOf(lost));
    const heir = twin ?? before.slice(before.indexOf(lost) + 1).find((item) => item.isConnected);
    const place = heir ? model.indexOf(heir) : before.indexOf(lost);
    const index = Math.min(Math.max(place, 0), model.count - 1);
    const ahead = findItem(model, index, 1, (found) => found >= index);
    if (!this.#roving.focusAt(ahead, ahead < 0 ? -1 : 1)) this.#focusNoItem();
  }

  #onClick(event: Event): void {
    const item = this.itemOf(event);
    if (item && isPlainItem(item)) activatePlainItem(item, event, this);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const item = this.itemOf(event);
    const [target] = event.composedPath() as Element[];
    if ((!item && target !== this.container) || event.defaultPrevented) return;
    const { submenu, current } = this;
    const entersNextMenu = submenu ? false : this.#entersNextMenu;
    if (event.key === 'Escape' || isPressKey(event)) this.#entersNextMenu = undefined;
    if (this.#roving.handleKey(event)) {
      if (this.current === current) return;
      submenu?.list.opening?.close('leave');
      // A bar stays open while focus moves along it.
      if (!this.opening && entersNextMenu !== undefined) this.#expandCurrent(entersNextMenu);
    } else if (isTab(event)) {
      // A popup menu closes itself, and its submenus with it.
      if (!this.opening) submenu?.list.opening?.close('tab');
    } else if (isTextField(target)) {
      if (event.key !== 'Escape') event.stopPropagation();
    } else if (item && (event.key === 'Enter' || isPressKey(event))) {
      this.#press(item, event);
    } else if (handleCrossKey(this, event)) {
      consume(event);
    }
  }

  #press(item: Part, event: KeyboardEvent): void {
    const control = controlOf(item);
    // A held key would go on to choose in the menu that it has just opened.
    const isNew = !event.repeat;
    // The browser follows a link by itself, and minds the modifier keys.
    if (isNew && event.key === 'Enter' && control.matches('a[href]')) return event.stopPropagation();
    if (!isPressKey(event)) return;
    consume(event);
    this.isSpacePress = event.key === ' ';
    // A click would close a bar's open menu.
    if (isNew && !this.opening && item === this.submenu?.item) item[EXPAND]!(true);
    else if (isNew) control.click();
    this.isSpacePress = false;
  }
}
