import { html, nothing, type CSSResultGroup } from 'lit';
import { CommandController } from '../../../controllers/popup/commands.js';
import { GuestController } from '../../../controllers/popup/guests.js';
import { LazyContent } from '../../../controllers/popup/lazy-content.js';
import { isBlocked, ModalPresenter } from '../../../controllers/popup/modal-presenter.js';
import type { OpenRequest } from '../../../controllers/popup/open-request.js';
import type { PositionOptions } from '../../../controllers/position.js';
import type { Presenter } from '../../../controllers/popup/protocol.js';
import {
  SHEET_MODES,
  SHEET_POSITIONS,
  SHEET_SIZES,
  type SheetMode,
  type SheetPosition,
  type SheetSize,
} from '../../../core/config.js';
import { OUTSIDE, parsePlacement } from '../../../core/placement.js';
import { flag, FLAG, keyword, text, writeFlag } from '../../../dom/attributes.js';
import { nameOf, referencedText } from '../../../dom/names.js';
import { PopupElement, type PopupDefaults } from '../../popup/popup-element.js';
import type { ChooseEvents } from '../choice/choose-event.js';
import { liftForChoices } from '../choice/lift.js';
import { findInitialItem, scrollToItem } from '../list/initial-item.js';
import { MenuList } from '../list/menu-list.js';
import { LIST, type Checkability, type InitialFocus, type List } from '../protocol.js';
import { sheetDefault, type SheetSetting, type SheetSettings } from '../sheet/defaults.js';
import { sheetClass } from '../sheet/loader.js';
import type { SheetPresenter } from '../sheet/sheet.js';
import { MenuController } from './menu-controller.js';
import { menuStyles } from './menu.styles.js';

/** The default of a sheet setting: the parent menu's, else that of its surroundings. */
const inherited =
  <Name extends SheetSetting>(name: Name) =>
  (menu: MenuElement): SheetSettings[Name] =>
    (menu.parentList?.owner as Partial<SheetSettings> | undefined)?.[name] ?? sheetDefault(menu, name);

/**
 * What every popup menu is: a list of items on a surface, which is a sheet where that is asked for.
 *
 * @slot - The items.
 * @slot filter - Where a `<menu-filter>` puts itself.
 * @slot header - Stays above the items while they scroll. A sheet shows it unless it has a `sheet-header`.
 * @slot footer - Stays below the items while they scroll. A sheet shows it unless it has a `sheet-footer`.
 * @slot sheet-header - Heads a sheet. By default, the menu's name.
 * @slot sheet-footer - Ends a sheet.
 * @csspart list - Holds the items, and has the role of menu.
 * @csspart header - Holds the header.
 * @csspart footer - Holds the footer.
 * @csspart sheet - The surface, while it is a sheet.
 * @csspart sheet-header - The top of a sheet.
 * @csspart sheet-footer - The bottom of a sheet.
 * @csspart back-button - Leaves a submenu in a sheet.
 * @csspart close-button - Closes a sheet.
 * @cssprop [--roving-backdrop=#0007] - The colour behind a sheet.
 * @fires {ChooseEvent} choose - An item was chosen. Bubbles from the item; cancel it to keep the menu open.
 */
export abstract class MenuElement extends PopupElement<ChooseEvents> {
  static override styles: CSSResultGroup = menuStyles;

  /** Names the menu. By default, its button does. */
  @text() declare menuLabel: string;

  /** The ids of the elements that name the menu. */
  @text() declare menuLabelledby: string;

  /** Makes plain button and link children radios (`one`) or checkboxes (`many`), starting from their `aria-checked`. */
  @keyword<Checkability>(['one', 'many'], '') declare checkable: Checkability;

  /** Stays open when an item is chosen. */
  @flag declare keepOpen: boolean;

  /** Closes when a checkbox or switch item is chosen, too. */
  @flag declare closeOnChoose: boolean;

  /** Its items' shortcuts, at every level, work while it is closed too. A context menu's need focus in its area. */
  @flag declare shortcutsWhenClosed: boolean;

  /** The item that it opens on: the first, or the first that is checked, if any is. */
  @keyword(['first', 'checked'], 'first') declare initialFocus: 'first' | 'checked';

  /** Has the content of its `<template>` child in the page only while it shows, fresh each time. */
  @flag declare lazy: boolean;

  /**
   * When it shows as a modal sheet. Without it, its parent menu, `<menu-defaults>` or `configure` decides.
   * @default 'never'
   */
  @keyword(SHEET_MODES, inherited('sheet')) declare sheet: SheetMode;

  /**
   * The edge that a sheet slides from. It is inherited as `sheet` is.
   * @default 'bottom'
   */
  @keyword(SHEET_POSITIONS, inherited('sheetPosition')) declare sheetPosition: SheetPosition;

  /**
   * How much of the screen a sheet covers. `touch` is what it needs, up to all but 3.5rem. It is inherited too.
   * @default 'touch'
   */
  @keyword(SHEET_SIZES, inherited('sheetSize')) declare sheetSize: SheetSize;

  static {
    this.attributeFormats = { ...this.attributeFormats, horizontal: FLAG };
  }

  readonly #menu = new MenuController(this, this.popupController);
  #list?: MenuList;
  #sheet?: SheetPresenter;
  #modal?: ModalPresenter;

  constructor() {
    super();
    for (const Controller of [CommandController, GuestController, LazyContent])
      new Controller(this, this.popupController);
  }

  /**
   * Lays the items out in a row. The submenus of a horizontal menu are horizontal too.
   * @attr horizontal
   */
  get horizontal(): boolean {
    const parent = this.parentList?.owner;
    return !this.isSheet && (this.hasAttribute('horizontal') || (parent instanceof MenuElement && parent.horizontal));
  }

  set horizontal(horizontal: boolean | null | undefined) {
    writeFlag(this, 'horizontal', horizontal);
  }

  /** @internal */
  get [LIST](): MenuList {
    return (this.#list ??= new MenuList(this));
  }

  /**
   * The list that this is a submenu of.
   * @internal
   */
  get parentList(): List | undefined {
    return this.#menu.opener?.parentList;
  }

  /** @internal */
  get isSheet(): boolean {
    return !!this.#sheet && this.#sheet === this.popupController.presenter;
  }

  /** @internal Whether it would be a sheet if it opened now. */
  get wantsSheet(): boolean {
    const Sheet = this.sheet !== 'never' && sheetClass(() => this.#presentAgain());
    if (Sheet) this.#sheet ??= new Sheet(this, this.popupController);
    return !!this.#sheet?.isWanted;
  }

  /** @internal */
  choosePresenter(): Presenter | undefined {
    const popup = this.popupController;
    if (this.wantsSheet) return this.#sheet;
    if (this.inline || popup.request.focus === false || !isBlocked(this, popup.request)) return undefined;
    return (this.#modal ??= new ModalPresenter(this, popup, (dialog) => liftForChoices(dialog, this[LIST])));
  }

  /** @internal */
  get isExclusive(): boolean {
    return !this.inline;
  }

  /**
   * Moves focus into the open menu. One that hover opened outside a modal dialog has to become modal for that.
   * @internal
   */
  takeFocus(focus: InitialFocus): void {
    const { request } = this.popupController;
    if (request.focus === false && isBlocked(this, request)) {
      request.focus = focus;
      this.#presentAgain();
    }
    if (!this.showInitialItem(true)) this[LIST].enter(focus);
  }

  /** @internal Scrolls to the value that it was shown with, else to its checked item. Gives whether there is one. */
  showInitialItem(focus: boolean): boolean {
    const list = this[LIST];
    const { value } = this.popupController.request;
    const item =
      (value !== undefined && value !== null && findInitialItem(list, value)) ||
      (this.initialFocus === 'checked' && findInitialItem(list));
    if (!item) return false;
    if (focus) list.focusItem(item, false);
    if (list.opening) scrollToItem(list, item);
    return true;
  }

  /** @internal */
  override requestOpen(request: OpenRequest, cancelable?: boolean): void {
    const popup = this.popupController;
    super.requestOpen(request, cancelable);
    // A menu that was open already has kept its request.
    if (!popup.isOpen || popup.request === request || request.value === undefined) return;
    popup.request.value = request.value;
    this.showInitialItem(request.focus !== false);
  }

  /** @internal A submenu at its item's side lines its own items up with that, and not its border. */
  override get placementOptions(): Omit<PositionOptions, 'floating'> {
    const options = super.placementOptions;
    const { x, y } = parsePlacement(this.placement)!;
    const list = this.parentList && this[LIST].container;
    if (list && Math.abs(x) === OUTSIDE && Math.abs(y) === 1 && !this.hasAttribute('offset-y')) {
      const insetOf = (box: Element): number => box.clientTop + (parseFloat(getComputedStyle(box).paddingTop) || 0);
      options.offsetY = -insetOf(list) - insetOf(this.popupController.surface);
    }
    return options;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#prefetchSheet();
  }

  /** @internal */
  protected get defaults(): PopupDefaults {
    return { placement: this.#menu.opener?.placement ?? 'below inner-start', transition: 'scale' };
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'sheet') this.#prefetchSheet();
    if (/^(sheet|horizontal|checkable)/.test(name)) this.#presentAgain();
    else super.attributeChanged(name);
  }

  protected override render(): unknown {
    const popup = this.popupController;
    if (!popup.presenter) return nothing;
    const { source, sourceIsOutside } = popup.request;
    const name = referencedText(this, this.menuLabelledby) || this.menuLabel || nameOf(sourceIsOutside ? null : source);
    const content = html`
      <slot name="header" part="header" class="edge" hidden></slot>
      <slot name="filter"></slot>
      <div
        part="list"
        id="menu"
        role="menu"
        aria-label=${name || nothing}
        aria-orientation=${this.horizontal ? 'horizontal' : nothing}
      >
        <slot></slot>
      </div>
      <slot name="footer" part="footer" class="edge" hidden></slot>
    `;
    return popup.render(content, { name });
  }

  #presentAgain(): void {
    if (this.popupController.isOpen && this.isLive) this.popupController.present();
  }

  #prefetchSheet(): void {
    if (this.isLive && this.sheet !== 'never') sheetClass();
  }
}
