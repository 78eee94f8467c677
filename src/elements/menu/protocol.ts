import type { ItemModel } from '../../controllers/item-model.js';
import type { Fold } from '../../core/fold-text.js';
import type { CloseReason } from '../../controllers/popup/popup-event.js';
import type { Point } from '../../core/geometry.js';

/** The parts of a menu know each other by these keys, so that subclasses and other tag names work. */

/** On a menu or a bar: its list of items. */
export const LIST = Symbol.for('roving.menuList');
/** On each of our parts: called by its menu when that opens or changes. The part renders at once, unless it is far. */
export const ADOPT = Symbol.for('roving.adopt');
/** On each of our items: the element that takes focus for it. */
export const CONTROL = Symbol.for('roving.control');
/** On an item with a submenu: opens that. */
export const EXPAND = Symbol.for('roving.expand');
/** On an element that supplies many items: their model. */
export const SOURCE = Symbol.for('roving.itemSource');
/** On an item that was made from data: its entry and its value. */
export const DATA = Symbol.for('roving.data');

/** Where focus goes when a menu opens: to its first item, to its last, or nowhere. */
export type InitialFocus = boolean | 'last';

export type Checkability = 'one' | 'many' | '';

/** A menu or a bar, as its list sees it. */
export interface MenuOwner extends HTMLElement {
  readonly horizontal: boolean;
  readonly checkable?: Checkability;
  readonly keepOpen?: boolean;
  readonly closeOnChoose?: boolean;
  readonly openOnHover?: boolean;
  readonly inline?: boolean;
  /** The list that it is a submenu of. */
  readonly parentList?: List;
  /** A bar's last item, which is none of its children. Its menu shows those that do not fit. */
  readonly moreButton?: HTMLElement;
  /** Called after each refresh of its list. */
  itemsChanged?(): void;
}

/** One opening of a popup menu. A bar has none. */
export interface Opening {
  /** The element that the menu was opened from. */
  source: Element | null;
  /** Where the click was that opened it. */
  pointer?: Point;
  surface: HTMLElement;
  /** The box that scrolls the items. */
  scroller: HTMLElement;
  /** The list that it is a submenu of. */
  parent?: List;
  isSheet: boolean;
  close(reason: CloseReason): boolean;
}

/** A list of items, as its parts see it. */
export interface List {
  readonly owner: MenuOwner;
  /** The element with the role of menu or menubar, while the items show. */
  readonly container?: HTMLElement;
  readonly opening?: Opening;
  /** The item that has focus, or had it last. */
  readonly current?: HTMLElement;
  /** The open submenu, and its item. */
  readonly submenu?: { item: HTMLElement; list: List };
  /** A filter's field, which takes focus first. */
  field?: HTMLElement;
  /** Whether the click that is being dispatched stands for Space. */
  readonly isSpacePress: boolean;
  /** Takes in items that have changed. */
  refresh(): void;
  /** Does so once, after the script that is running. */
  queueRefresh(): void;
  /** Readies a part, or a plain child, for showing. */
  adopt(part: HTMLElement): void;
  itemOf(event: Event): HTMLElement | undefined;
  /** Makes sure that one item is in the tab order. */
  makeTabStop(): void;
  focusItem(item: HTMLElement, scroll?: boolean): void;
  focusAt(index: number): HTMLElement | undefined;
  /** Moves along a bar or a horizontal menu, and opens the submenu there. */
  moveAndExpand(step: number): void;
  submenuOpened(item: HTMLElement, list: List): void;
  submenuClosed(list: List): void;
}

export interface ItemSource extends ItemModel {
  /** Shows only the items whose folded text holds the folded query. The empty query shows all. */
  filter(query: string, fold: Fold): void;
}

/** An element in a menu, which may offer any of these. */
export interface Part extends HTMLElement {
  [LIST]?: List;
  [ADOPT]?(list: List, isFar?: boolean): void;
  /** Whether it can do without its shadow root while it is out of sight in this list. */
  canSleepIn?(list: List): boolean;
  [CONTROL]?: HTMLElement;
  [EXPAND]?(focus: InitialFocus): void;
  [SOURCE]?: ItemSource;
  [DATA]?: { data: unknown; value: unknown };
  disabled?: boolean;
  keepOpen?: boolean;
  closeOnChoose?: boolean;
  textValue?: string;
  hasTrailingMark?: boolean;
}
